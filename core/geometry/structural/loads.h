// Symbols for loads: arrows for forces and displacements, with two heads for moments and rotations.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// Of an IfcStructuralAction, in the world frame. Arrows are to scale within one action only.
[[nodiscard]] std::vector<std::vector<Vector3>> readLoadLines(Reader& reader, const Instance& action);

} // namespace soffit::geometry
