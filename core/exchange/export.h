// Writes the shapes of products for other programs.
#pragma once

#include "core/geometry/shape_builder.h"

#include <filesystem>

namespace soffit::exchange {

/// Whether the extension is .step, .stp, .glb or .stl, in any letter case.
[[nodiscard]] bool isShapeFormat(const std::filesystem::path& path);

/// The extension picks the format, and the file appears whole or not at all. Refuses if nothing has faces,
/// or for glTF lines. Returns what was left out, and what the reader of the file should know.
[[nodiscard]] Problems exportShapes(const ifc::Document& document, std::span<const geometry::ShapeRequest> requests,
                                    const std::filesystem::path& out, const Progress& progress = {});

} // namespace soffit::exchange
