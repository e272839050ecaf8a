// Places a joint for each node, and runs the bars from joint to joint.
#pragma once

#include "core/frame/joining/joint_pool.h"
#include "core/frame/joining/nodes.h"

namespace soffit::frame {

/// A bar between two neighbouring nodes. Wherever their joints are, it stays on its true line of centroids.
struct Link {
    std::size_t bar = 0;
    std::size_t from = 0;
    std::size_t to = 0;
    Vector3 start;
    Vector3 end;
    /// Null unless a defect has reduced its section.
    const Reduction* reduction = nullptr;
};

/// A joint lies in the planes of its panels, on the axis of its column, and at the level of its deepest beam,
/// in that order of precedence.
void placeNodes(Nodes& nodes, const Structure& structure, const Contacts& contacts, JointPool& joints);

[[nodiscard]] std::vector<Link> linksOf(const Nodes& nodes, const Structure& structure, const JointPool& joints);

/// Gives each stretch that has lost material a link of its own, and marks the elements whose loss no link covers.
void splitAtDamage(std::vector<Link>& links, Structure& structure, const Contacts& contacts, JointPool& joints);

/// The points of the link's true line that go with these joints, which lie in order between its own.
[[nodiscard]] std::vector<Vector3> truePoints(const Link& link, const std::vector<std::size_t>& path,
                                              const JointPool& joints);

/// Splits the links at the joints that have come to lie on them. No two members share both their joints.
[[nodiscard]] std::vector<Member> membersOf(const std::vector<Link>& links, const Structure& structure,
                                            const Contacts& contacts, JointPool& joints);

} // namespace soffit::frame
