// Particles with the edges of their cells: what an edit needs to know, alike in a plane and in a solid.
#pragma once

#include "core/analysis/case.h"
#include "core/meshfree/plane_math.h"

namespace soffit::analysis {

/// All is in the world frame.
struct Layout {
    struct Edge {
        int from = 0;
        int to = 0;
        /// 1 along a curve or a solid's edge, 2 on a solid's face, and 3 inside.
        int dimension = 3;
    };

    Particles particles;
    std::vector<Edge> edges;
    /// The corners, and the ends and points of supports and loads. Each needs a particle.
    std::vector<Vector3> anchors;
    /// Where the cells do not follow the surface. There may then be no particles and no edges.
    std::vector<Vector3> flaws;
    /// The middles of edges that cut off more than `mostTurn` of a curve.
    std::vector<Vector3> shortcuts;

    static constexpr double mostTurn = 25 * meshfree::degree;
};

/// Each pair once, with its lowest dimension.
[[nodiscard]] std::vector<Layout::Edge> distinctEdges(std::vector<Layout::Edge> edges);

} // namespace soffit::analysis
