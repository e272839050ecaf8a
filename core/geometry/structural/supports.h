// Symbols for supports: a block if clamped, a pyramid if pinned, with a plate below if it slides, or a spring.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// Of an IfcBoundaryCondition, which may be null.
[[nodiscard]] bool holdsAnything(const Instance& condition);

/// Of an IfcStructuralConnection, in the world frame.
[[nodiscard]] std::vector<std::vector<Vector3>> readSupportLines(Reader& reader, const Instance& connection);

} // namespace soffit::geometry
