// B-spline and Bezier curves and surfaces.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

[[nodiscard]] Curve readSplineCurve(Reader& reader, const Instance& curve);
[[nodiscard]] Surface readSplineSurface(Reader& reader, const Instance& surface);

} // namespace soffit::geometry
