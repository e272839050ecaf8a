// Triangles for the forms that a moving profile makes.
#pragma once

#include "core/geometry/forms/form.h"
#include "core/geometry/shape_builder.h"

namespace soffit::geometry {

[[nodiscard]] Mesh meshOf(const Extrusion& extrusion, const Fineness& fineness);
[[nodiscard]] Mesh meshOf(const Revolution& revolution, const Fineness& fineness);
[[nodiscard]] Mesh meshOf(const Sweep& sweep, const Fineness& fineness);
[[nodiscard]] Mesh meshOf(const Loft& loft, const Fineness& fineness);

} // namespace soffit::geometry
