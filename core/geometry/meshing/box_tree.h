// Finds, among many boxes, those that something reaches.
#pragma once

#include "core/base/vectors.h"

#include <array>
#include <cstdint>
#include <vector>

namespace soffit::geometry {

class BoxTree {
public:
    BoxTree() = default;
    explicit BoxTree(std::vector<Box3> boxes);

    /// Calls `visit` with the index of each box for which `reaches` holds. It must hold for any box around that, too.
    template <typename Reaches, typename Visit>
    void search(const Reaches& reaches, const Visit& visit) const {
        for (std::size_t index = 0; index < m_nodes.size();) {
            const Node& node = m_nodes[index];
            const bool isReached = reaches(node.box);
            for (std::uint32_t i = node.begin; isReached && i < node.end; ++i)
                if (reaches(m_boxes[m_order[i]])) visit(m_order[i]);
            index = isReached ? index + 1 : node.next;
        }
    }

    [[nodiscard]] const Box3& boxOf(std::size_t index) const { return m_boxes[index]; }

private:
    /// Its descendants follow it, up to `next`. Only a leaf has a run of m_order.
    struct Node {
        Box3 box;
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        std::uint32_t next = 0;
    };
    void addNode(std::uint32_t begin, std::uint32_t end);

    std::vector<Box3> m_boxes;
    std::vector<std::uint32_t> m_order;
    std::vector<Node> m_nodes;
};

[[nodiscard]] inline Box3 grown(const Box3& box, double margin) {
    return {box.min().array() - margin, box.max().array() + margin};
}

/// The points origin + t direction, for t from 0 to `reach`.
class Ray {
public:
    Ray(const Vector3& origin, const Vector3& direction, double reach)
        : m_origin(origin), m_inverse(direction.unaryExpr([](double part) { return part == 0 ? 1e200 : 1 / part; })),
          m_reach(reach) {}

    bool operator()(const Box3& box) const {
        const Vector3 low = (box.min() - m_origin).cwiseProduct(m_inverse);
        const Vector3 high = (box.max() - m_origin).cwiseProduct(m_inverse);
        return std::max(low.cwiseMin(high).maxCoeff(), 0.0) <= std::min(low.cwiseMax(high).minCoeff(), m_reach);
    }

private:
    Vector3 m_origin;
    Vector3 m_inverse;
    double m_reach;
};

} // namespace soffit::geometry
