// Reads the vertices of a PLY file, in text or in binary of either byte order.
#pragma once

#include "core/base/vectors.h"

#include <string>
#include <vector>

namespace soffit::analysis {

[[nodiscard]] bool isPly(std::string_view bytes);
[[nodiscard]] std::vector<Vector3> readPlyPoints(std::string_view bytes, const std::string& fileName);

} // namespace soffit::analysis
