// Lays a photo on a component, between four points.
#pragma once

#include "core/damage/drawing/patches.h"

namespace soffit::damage {

/// The rectified photo is a rectangle in the chart, around the four points.
struct Draping {
    /// In the world frame, just above the surface, with texture coordinates.
    geometry::Mesh mesh;
    /// Where the four points lie in the rectified photo, from 0 to 1 and from its bottom left corner.
    std::array<Vector2, 4> marks;
    /// Of the rectified photo, in metres.
    Vector2 size;
};

/// Refuses points that do not go round a convex quadrilateral.
[[nodiscard]] Draping drape(const Surface& host, const std::array<Spot, 4>& spots, Projection projection);

/// 1 if they go anticlockwise round a convex quadrilateral, -1 if clockwise, and otherwise 0.
[[nodiscard]] int senseOf(const std::array<Vector2, 4>& corners);

} // namespace soffit::damage
