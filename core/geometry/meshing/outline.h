// The regions of profiles as polygons.
#pragma once

#include "core/geometry/forms/profile.h"
#include "core/geometry/meshing/polygon.h"
#include "core/geometry/shape_builder.h"

namespace soffit::geometry {

/// An open region gives one run of points, in its own direction. Refuses a region with no extent.
[[nodiscard]] Polygon outlineOf(const Region& region, const Fineness& fineness);

/// Outlines whose points correspond one to one, so that they can be joined. Segment goes with segment if the curves
/// have equally many, and otherwise points go by their share of the way round.
[[nodiscard]] std::vector<Polygon> matchedOutlines(std::span<const Region* const> regions, const Fineness& fineness);

} // namespace soffit::geometry
