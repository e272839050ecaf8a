// Divides a convex facet into convex fragments, along the lines where other facets meet it.
#pragma once

#include "core/geometry/booleans/operand.h"

namespace soffit::geometry {

/// A binary partition of the facet. One splitter serves many facets in turn, to keep its memory.
class Splitter {
public:
    explicit Splitter(double tolerance) : m_tolerance(tolerance) {}

    void start(std::span<const Vector3> corners, const OrientedPlane& plane);
    void splitBy(std::span<const Vector3> otherFacet, const Vector3& otherNormal);

    template <typename Visit>
    void forEachFragment(const Visit& visit) const {
        for (const Node& node : m_nodes)
            if (node.front == 0) visit(m_fragments[node.fragment]);
    }

private:
    /// A leaf has a fragment. Any other node has a divider, and its back child follows its front child.
    struct Node {
        std::uint32_t fragment = 0;
        std::uint32_t front = 0;
        OrientedPlane divider{Vector3::Zero()};
    };
    struct Stretch {
        Vector3 from;
        Vector3 to;
        std::uint32_t node = 0;
    };

    [[nodiscard]] std::optional<Stretch> traceOf(std::span<const Vector3> otherFacet, const Vector3& along) const;
    [[nodiscard]] bool clipToFacet(Stretch& stretch) const;
    void descend(const Stretch& stretch);
    void splitLeaf(std::uint32_t leaf, const OrientedPlane& divider);

    double m_tolerance;
    OrientedPlane m_plane{Vector3::Zero()};
    Loops<Vector3> m_fragments;
    std::vector<Node> m_nodes;
    std::vector<Stretch> m_pending;
    std::vector<double> m_heights;
};

} // namespace soffit::geometry
