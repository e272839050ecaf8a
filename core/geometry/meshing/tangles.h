// Profiles whose curves cross.
#pragma once

#include "core/geometry/forms/form.h"
#include "core/geometry/shape_builder.h"

namespace soffit::geometry {

/// The solid over what the outlines enclose and no hole does. Its walls follow that area, and not the curves.
[[nodiscard]] Mesh untangledPrism(const Extrusion& extrusion, const Fineness& fineness);

/// Redraws each region whose curves cross around that same area, with chords. False if there is none.
bool untangle(Profile& profile, const Fineness& fineness);

} // namespace soffit::geometry
