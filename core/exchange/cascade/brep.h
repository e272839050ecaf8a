// Exact shapes for faces on curved surfaces.
#pragma once

#include "core/geometry/forms/surface.h"

#include <TopoDS_Shape.hxx>

namespace soffit::exchange::cascade {

/// May throw NotExact.
[[nodiscard]] TopoDS_Shape shapeOf(const geometry::Brep& brep);

} // namespace soffit::exchange::cascade
