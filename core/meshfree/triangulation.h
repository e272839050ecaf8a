// Constrained Delaunay triangles and convex hulls, keeping CGAL's headers out of other files.
#pragma once

#include "core/base/vectors.h"

#include <array>
#include <vector>

namespace soffit::meshfree {

struct Triangulation {
    static constexpr int none = -1;
    /// Side i runs from corner i to the next.
    struct Triangle {
        /// Anticlockwise.
        std::array<int, 3> corners{};
        std::array<int, 3> across{};
        std::array<bool, 3> constrained{};
    };

    /// Those given, then any at which segments cross.
    std::vector<Vector2> points;
    /// They fill the convex hull.
    std::vector<Triangle> triangles;
};

[[nodiscard]] Triangulation triangulate(std::vector<Vector2> points, const std::vector<std::array<int, 2>>& segments);

/// Anticlockwise.
[[nodiscard]] std::vector<Vector2> convexHull(const std::vector<Vector2>& points);

} // namespace soffit::meshfree
