// Closed meshes through a row of matching polygons.
#pragma once

#include "core/geometry/meshing/polygon.h"

namespace soffit::parametric {

struct Ring {
    /// In the y and z of the frame. The next ring lies towards its x.
    geometry::Polygon polygon;
    Transform frame;
};

/// The rings have the same numbers of points. Points that repeat become one vertex.
[[nodiscard]] geometry::Mesh loft(const std::vector<Ring>& rings);
/// From x = -length / 2 to length / 2.
[[nodiscard]] geometry::Mesh prism(std::vector<Vector2> outline, double length,
                                   const Transform& frame = Transform::Identity());

[[nodiscard]] std::vector<Vector2> rectangle(const Vector2& low, const Vector2& high);
/// Adds an outline or a hole, whichever way round it is given.
void addLoop(geometry::Polygon& polygon, std::vector<Vector2> loop, bool isHole);

[[nodiscard]] inline Vector3 placed(const Transform& frame, const Vector2& point) {
    return frame * Vector3(0, point.x(), point.y());
}

} // namespace soffit::parametric
