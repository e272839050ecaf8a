// Triangles for sections that change as they travel along a route.
#pragma once

#include "core/geometry/alignment/route.h"
#include "core/geometry/forms/profile.h"
#include "core/geometry/shape_builder.h"

namespace soffit::geometry {

/// The way from one section to the next.
struct Reach {
    /// Distances along the route. They may be equal, or fall.
    double from = 0;
    double to = 0;
    /// Where the section's x and y lie, at a share of the way from 0 to 1.
    std::function<Transform(double share)> frameAt;
};

/// There is one reach fewer than sections. The sections change linearly along each, and are mitred at corners.
[[nodiscard]] Mesh corridorMesh(const Route& route, std::span<const Profile> sections, std::span<const Reach> reaches,
                                const Fineness& fineness);

} // namespace soffit::geometry
