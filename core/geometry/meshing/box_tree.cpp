#include "core/geometry/meshing/box_tree.h"

#include <algorithm>
#include <numeric>

namespace soffit::geometry {

BoxTree::BoxTree(std::vector<Box3> boxes) : m_boxes(std::move(boxes)), m_order(m_boxes.size()) {
    std::iota(m_order.begin(), m_order.end(), 0);
    m_nodes.reserve(m_boxes.size() / 2 + 1);
    addNode(0, static_cast<std::uint32_t>(m_boxes.size()));
}

void BoxTree::addNode(std::uint32_t begin, std::uint32_t end) {
    constexpr std::uint32_t largestLeaf = 8;
    const std::size_t index = m_nodes.size();
    Node node;
    Box3 centres;
    for (std::uint32_t i = begin; i < end; ++i) {
        node.box.extend(m_boxes[m_order[i]]);
        centres.extend(m_boxes[m_order[i]].center());
    }
    if (end - begin <= largestLeaf) node.begin = begin, node.end = end;
    m_nodes.push_back(node);
    if (end - begin > largestLeaf) {
        int axis = 0;
        centres.sizes().maxCoeff(&axis);
        const std::uint32_t middle = std::midpoint(begin, end);
        std::ranges::nth_element(m_order.begin() + begin, m_order.begin() + middle, m_order.begin() + end, {},
                                 [&](std::uint32_t i) { return m_boxes[i].min()[axis] + m_boxes[i].max()[axis]; });
        addNode(begin, middle);
        addNode(middle, end);
    }
    m_nodes[index].next = static_cast<std::uint32_t>(m_nodes.size());
}

} // namespace soffit::geometry
