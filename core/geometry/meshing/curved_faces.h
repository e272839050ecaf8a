// Triangles for B-reps on exact surfaces. Each edge is divided once, so the faces that share it stay joined.
#pragma once

#include "core/geometry/forms/form.h"
#include "core/geometry/shape_builder.h"

namespace soffit::geometry {

/// A face that cannot be built is left out, with a problem.
[[nodiscard]] Mesh meshOf(const Brep& brep, const Fineness& fineness, Problems& problems);

} // namespace soffit::geometry
