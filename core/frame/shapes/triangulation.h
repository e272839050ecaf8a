// The constrained Delaunay triangulation, keeping CGAL's headers out of other files.
#pragma once

#include "core/base/vectors.h"

#include <array>
#include <vector>

namespace soffit::frame {

using IndexPair = std::array<std::size_t, 2>;
using IndexTriple = std::array<std::size_t, 3>;

struct Triangulation {
    /// The given points, and then those where edges cross.
    std::vector<Vector2> points;
    /// The anticlockwise triangles of each area that the edges and the convex hull enclose.
    std::vector<std::vector<IndexTriple>> cells;
};

[[nodiscard]] Triangulation triangulate(const std::vector<Vector2>& points, const std::vector<IndexPair>& edges);

} // namespace soffit::frame
