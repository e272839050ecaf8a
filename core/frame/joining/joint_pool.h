// The joints of a frame while it is built. Points that all but coincide are one joint.
#pragma once

#include "core/frame/shapes/box_index.h"

namespace soffit::frame {

/// Joints nearer than this are one, and a joint this near to an edge lies on it.
constexpr double weldDistance = 0.025;

class JointPool {
public:
    /// The joint that is there already, or a new one.
    std::size_t at(const Vector3& position);

    [[nodiscard]] const Vector3& operator[](std::size_t joint) const { return m_positions[joint]; }
    [[nodiscard]] const std::vector<Vector3>& positions() const { return m_positions; }
    /// `from`, the joints that lie on the way, and `to`.
    [[nodiscard]] std::vector<std::size_t> along(std::size_t from, std::size_t to) const;

private:
    std::vector<Vector3> m_positions;
    BoxIndex m_index;
};

} // namespace soffit::frame
