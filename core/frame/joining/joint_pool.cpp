#include "core/frame/joining/joint_pool.h"

#include <algorithm>
#include <map>

namespace soffit::frame {

std::size_t JointPool::at(const Vector3& position) {
    const std::vector<std::size_t> near = m_index.near(Box3(position), weldDistance);
    const auto distance = [&](std::size_t joint) { return (m_positions[joint] - position).norm(); };
    if (const auto nearest = std::ranges::min_element(near, {}, distance);
        nearest != near.end() && distance(*nearest) < weldDistance)
        return *nearest;
    m_index.add(Box3(position));
    m_positions.push_back(position);
    return m_positions.size() - 1;
}

std::vector<std::size_t> JointPool::along(std::size_t from, std::size_t to) const {
    const Vector3 step = m_positions[to] - m_positions[from];
    std::map<double, std::size_t> onTheWay;
    for (const std::size_t joint : m_index.near(Box3(m_positions[from]).extend(m_positions[to]), weldDistance)) {
        const Vector3 fromStart = m_positions[joint] - m_positions[from];
        const double share = fromStart.dot(step) / step.squaredNorm();
        if (joint != from && joint != to && share > 0 && share < 1 && (fromStart - share * step).norm() < weldDistance)
            onTheWay.emplace(share, joint);
    }
    std::vector<std::size_t> joints{from};
    for (const auto& [share, joint] : onTheWay)
        joints.push_back(joint);
    joints.push_back(to);
    return joints;
}

} // namespace soffit::frame
