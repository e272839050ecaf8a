// Reads triangles from STL, OBJ and PLY files, in double precision so that map coordinates keep their millimetres.
#pragma once

#include "core/base/progress.h"
#include "core/geometry/mesh.h"

#include <filesystem>

namespace soffit::exchange {

constexpr std::size_t mostScanTriangles = 500'000;

/// In the file's own unit, and not yet welded. Refuses a file with no faces.
[[nodiscard]] geometry::Mesh readScan(const std::filesystem::path& path, const Progress& progress = {});

} // namespace soffit::exchange
