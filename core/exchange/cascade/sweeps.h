// Exact shapes for the forms that a moving profile makes. Each may throw NotExact.
#pragma once

#include "core/geometry/forms/form.h"

#include <TopoDS_Shape.hxx>

namespace soffit::exchange::cascade {

/// A closed curve of a profile, reversed if it runs the other way round.
[[nodiscard]] geometry::Curve turning(const geometry::Curve& loop, bool anticlockwise);

[[nodiscard]] TopoDS_Shape shapeOf(const geometry::Extrusion& extrusion);
[[nodiscard]] TopoDS_Shape shapeOf(const geometry::Revolution& revolution);
[[nodiscard]] TopoDS_Shape shapeOf(const geometry::Sweep& sweep);
[[nodiscard]] TopoDS_Shape shapeOf(const geometry::Loft& loft);

} // namespace soffit::exchange::cascade
