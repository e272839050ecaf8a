// B-splines as OpenCASCADE has them.
#pragma once

#include "core/geometry/forms/spline.h"

#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>

namespace soffit::exchange::cascade {

[[nodiscard]] Handle(Geom_BSplineCurve) toSpline(const geometry::Spline& spline);
[[nodiscard]] Handle(Geom_BSplineSurface) toSpline(const geometry::SplineSurface& spline);

} // namespace soffit::exchange::cascade
