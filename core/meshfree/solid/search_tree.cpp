#include "core/meshfree/solid/search_tree.h"

#include <numeric>

namespace soffit::meshfree {

SearchTree::SearchTree(std::vector<Item> items) : m_items(std::move(items)), m_order(m_items.size()) {
    std::iota(m_order.begin(), m_order.end(), 0);
    if (!m_items.empty()) addNode(0, static_cast<int>(m_items.size()));
}

void SearchTree::addNode(int begin, int end) {
    constexpr int mostInLeaf = 4;
    Node node{{Box3(), HUGE_VAL}, begin, end};
    Box3 centres;
    for (int i = begin; i < end; ++i) {
        const Item& item = m_items[m_order[i]];
        node.bounds.box.extend(item.box);
        node.bounds.handicap = std::min(node.bounds.handicap, item.handicap);
        centres.extend(item.box.center());
    }
    centres.sizes().maxCoeff(&node.axis);
    const std::size_t index = m_nodes.size();
    m_nodes.push_back(node);
    if (end - begin <= mostInLeaf) return;
    const int half = (begin + end) / 2;
    const auto centreOf = [&](int item) { return std::pair(m_items[item].box.center()[node.axis], item); };
    std::ranges::nth_element(m_order.begin() + begin, m_order.begin() + half, m_order.begin() + end, {}, centreOf);
    m_nodes[index].middle = centreOf(m_order[half]).first;
    addNode(begin, half);
    m_nodes[index].second = static_cast<int>(m_nodes.size());
    addNode(half, end);
}

} // namespace soffit::meshfree
