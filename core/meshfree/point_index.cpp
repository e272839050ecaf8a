#include "core/meshfree/point_index.h"

#include <algorithm>

namespace soffit::meshfree {

PointIndex::PointIndex(const Box3& box) : m_nodes{{box}} {}

void PointIndex::add(const Vector3& point) {
    constexpr std::size_t mostInLeaf = 24;
    int index = 0;
    while (m_nodes[index].firstChild != 0)
        index = m_nodes[index].firstChild + int(point[m_nodes[index].axis] >= m_nodes[index].middle);
    m_nodes[index].entries.push_back({point, m_count++});
    if (m_nodes[index].entries.size() > mostInLeaf && m_nodes[index].box.sizes().maxCoeff() > 1e-6) divide(index);
}

void PointIndex::divide(int leaf) {
    Node& node = m_nodes[leaf];
    node.box.sizes().maxCoeff(&node.axis);
    node.middle = node.box.center()[node.axis];
    node.firstChild = static_cast<int>(m_nodes.size());
    Node low{node.box};
    Node high{node.box};
    low.box.max()[node.axis] = high.box.min()[node.axis] = node.middle;
    for (const Entry& entry : node.entries)
        (entry.point[node.axis] >= node.middle ? high : low).entries.push_back(entry);
    node.entries = std::vector<Entry>();
    m_nodes.push_back(std::move(low));
    m_nodes.push_back(std::move(high));
}

void PointIndex::collect(int index, const Vector3& centre, double reach, std::vector<int>& found) const {
    const Node& node = m_nodes[index];
    for (const Entry& entry : node.entries)
        if ((entry.point - centre).squaredNorm() <= reach * reach) found.push_back(entry.number);
    if (node.firstChild == 0) return;
    if (centre[node.axis] - reach < node.middle) collect(node.firstChild, centre, reach, found);
    if (centre[node.axis] + reach >= node.middle) collect(node.firstChild + 1, centre, reach, found);
}

std::vector<int> PointIndex::within(const Vector3& centre, double reach) const {
    std::vector<int> found;
    found.reserve(32);
    collect(0, centre, reach, found);
    std::ranges::sort(found);
    return found;
}

} // namespace soffit::meshfree
