// Products that are placed where two axes of a grid cross.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// An IfcGridPlacement, in the world frame.
[[nodiscard]] Transform readGridPlacement(Reader& reader, const Instance& placement);

} // namespace soffit::geometry
