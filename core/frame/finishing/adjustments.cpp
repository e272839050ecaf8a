#include "core/frame/finishing/adjustments.h"

#include "core/frame/joining/groups.h"
#include "core/frame/joining/joint_pool.h"

#include <algorithm>
#include <utility>

namespace soffit::frame {
namespace {

/// How far a joint may have moved since it was chosen: from the deck down to its girder, say.
constexpr double furthestShift = 2;

class Adjuster {
public:
    Adjuster(Frame& frame, Report& report) : m_frame(frame), m_report(report) {}

    /// False if nothing is joined.
    bool join(const Choices::Join& choice) {
        std::optional<std::size_t> from = jointAt(choice.from);
        std::optional<std::size_t> to = jointAt(choice.to);
        if (!from || !to || from == to) return false;
        // A member can follow on a rigid arm, whereas a plate would be distorted.
        if (isInPlate(*from) && !isInPlate(*to)) std::swap(from, to);
        const std::set<std::size_t> near = neighboursOf(*from);
        const bool doubles = std::ranges::any_of(m_frame.members, [&](const Member& member) {
            return (member.start == to && near.contains(member.end)) ||
                   (member.end == to && near.contains(member.start));
        });
        const bool isRefused = near.contains(*to) || doubles;
        if (isRefused)
            m_report.flag(Finding::Topic::Other, {choice.from.element, choice.from.position},
                          Text("Two joints are not joined, because a member would vanish or lie on another."),
                          Text("Take that choice back, or leave the member out."));
        else
            merge(*from, *to);
        return !isRefused;
    }

    void support(const Choices::ChosenSupport& choice) {
        const std::optional<std::size_t> joint = jointAt(choice.spot);
        if (!joint) return;
        std::erase_if(m_frame.supports, [&](const Support& support) { return support.joint == joint; });
        if (choice.restraint != Restraint::none())
            m_frame.supports.push_back({*joint, choice.restraint, Support::Source::User});
        m_frame.chosenSupports.emplace_back(*joint, choice.spot);
        const auto isAskew = [&](const Member& member) {
            const Vector3 axis = (m_frame.endOf(member) - m_frame.startOf(member)).normalized();
            return (member.start == joint || member.end == joint) && axis.head<2>().cwiseAbs().minCoeff() > 0.03;
        };
        const auto& holds = choice.restraint.stiffness;
        if ((holds[0] != holds[1] || holds[3] != holds[4]) && std::ranges::any_of(m_frame.members, isAskew))
            m_report.flag(choice.spot.element,
                          Text("A support acts along the model's axes, askew to its member. It does not slide along "
                               "the member, and may hold no twist."),
                          Text("Make it an inclined support in STAAD.Pro."));
    }

    void release(const std::map<std::pair<Id, End>, Restraint>& ends) {
        std::vector<Member>& members = m_frame.members;
        std::map<Id, std::pair<std::size_t, std::size_t>> ranges;
        for (std::size_t i = 0; i < members.size(); ++i)
            ranges.try_emplace(m_frame.elements[members[i].element].id, i, i).first->second.second = i;
        for (const auto& [key, restraint] : ends) {
            const auto range = ranges.find(key.first);
            if (range == ranges.end()) {
                m_report.flag(key.first, Text("A release is not used, because its element has become no member."),
                              Text("Take that choice back."));
                continue;
            }
            Member& member = members[key.second == End::Start ? range->second.first : range->second.second];
            if (std::exchange(member.isTruss, false)) member.atStart = member.atEnd = Restraint::hinged();
            (key.second == End::Start ? member.atStart : member.atEnd) = restraint;
        }
    }

private:
    [[nodiscard]] bool isInPlate(std::size_t joint) const {
        return std::ranges::any_of(m_frame.plates,
                                   [&](const Plate& plate) { return std::ranges::count(plate.joints, joint) != 0; });
    }

    [[nodiscard]] std::set<std::size_t> neighboursOf(std::size_t joint) const {
        std::set<std::size_t> neighbours;
        for (const Member& member : m_frame.members)
            if (member.start == joint || member.end == joint) neighbours.insert(member.start + member.end - joint);
        return neighbours;
    }

    /// The joint of the spot's element that is there, or a new one that splits its member.
    std::optional<std::size_t> jointAt(const Spot& spot) {
        const auto isOwn = [&](std::size_t element) { return m_frame.elements[element].id == spot.element; };
        double least = furthestShift;
        std::optional<std::size_t> joint;
        std::optional<std::pair<std::size_t, double>> onMember;
        for (const Plate& plate : m_frame.plates)
            for (const std::size_t corner : plate.joints)
                if (const double gap = (m_frame.joints[corner] - spot.position).norm();
                    gap < least && isOwn(plate.element))
                    std::tie(least, joint) = std::pair(gap, corner);
        for (std::size_t i = 0; i < m_frame.members.size(); ++i) {
            const Member& member = m_frame.members[i];
            if (!isOwn(member.element)) continue;
            for (const auto& [from, to] : {std::pair(m_frame.joints[member.start], m_frame.joints[member.end]),
                                           std::pair(m_frame.startOf(member), m_frame.endOf(member))}) {
                const double share =
                    std::clamp((spot.position - from).dot(to - from) / (to - from).squaredNorm(), 0.0, 1.0);
                if (const double gap = (from + share * (to - from) - spot.position).norm(); gap < least)
                    std::tie(least, onMember) = std::pair(gap, std::pair(i, share));
            }
        }
        if (onMember) return jointOn(onMember->first, onMember->second);
        if (!joint)
            m_report.flag(Finding::Topic::Other, {spot.element, spot.position},
                          Text("A chosen support or join is not used, because its element is no longer there."),
                          Text("Take that choice back, and make it again."));
        return joint;
    }

    std::size_t jointOn(std::size_t index, double share) {
        Member first = m_frame.members[index];
        const double length = (m_frame.endOf(first) - m_frame.startOf(first)).norm();
        // A new joint on the edge of a plate would not be shared by it.
        if (std::min(share, 1 - share) * length < 4 * weldDistance || isPlateEdge(first.start, first.end))
            return share < 0.5 ? first.start : first.end;
        Member second = first;
        const Vector3 place = (1 - share) * m_frame.joints[first.start] + share * m_frame.joints[first.end];
        first.end = second.start = m_frame.joints.size();
        m_frame.joints.push_back(place);
        first.endOffset = second.startOffset = (1 - share) * first.startOffset + share * second.endOffset;
        if (first.isTruss) first.atStart = second.atEnd = Restraint::hinged();
        first.isTruss = second.isTruss = false;
        first.atEnd = second.atStart = Restraint::fixed();
        m_frame.members[index] = first;
        m_frame.members.insert(m_frame.members.begin() + static_cast<std::ptrdiff_t>(index) + 1, second);
        return first.end;
    }

    [[nodiscard]] bool isPlateEdge(std::size_t from, std::size_t to) const {
        return std::ranges::any_of(m_frame.plates, [&](const Plate& plate) {
            return std::ranges::count(plate.joints, from) != 0 && std::ranges::count(plate.joints, to) != 0;
        });
    }

    /// A member stays on its line, and runs on to the point of it that is nearest to its new joint.
    [[nodiscard]] Vector3 offsetTo(std::size_t joint, const Vector3& end, const Vector3& otherEnd) const {
        const Vector3 axis = (end - otherEnd).normalized();
        const double length = axis.dot(m_frame.joints[joint] - otherEnd);
        return (length > 4 * weldDistance ? Vector3(otherEnd + length * axis) : end) - m_frame.joints[joint];
    }

    void merge(std::size_t from, std::size_t to) {
        for (Member& member : m_frame.members) {
            const Vector3 start = m_frame.startOf(member);
            const Vector3 end = m_frame.endOf(member);
            if (member.start == from)
                std::tie(member.start, member.startOffset) = std::pair(to, offsetTo(to, start, end));
            if (member.end == from) std::tie(member.end, member.endOffset) = std::pair(to, offsetTo(to, end, start));
        }
        movePlates(from, to);
        const bool isHeld = std::ranges::count(m_frame.supports, to, &Support::joint) != 0;
        std::erase_if(m_frame.supports, [&](const Support& support) {
            return support.joint == from && (isHeld || support.source == Support::Source::Base);
        });
        for (Support& support : m_frame.supports)
            if (support.joint == from) support.joint = to;
        for (LoadCase& loadCase : m_frame.loadCases)
            for (JointLoad& load : loadCase.onJoints)
                if (load.joint == from)
                    load = {to, load.force,
                            load.moment + (m_frame.joints[from] - m_frame.joints[to]).cross(load.force)};
    }

    /// A quadrilateral whose corner moves may no longer be flat, so it becomes triangles.
    void movePlates(std::size_t from, std::size_t to) {
        std::vector<Plate> plates;
        for (Plate& plate : m_frame.plates) {
            std::vector<std::size_t>& ring = plate.joints;
            const auto corner = std::ranges::find(ring, from);
            if (corner == ring.end()) {
                plates.push_back(std::move(plate));
                continue;
            }
            std::ranges::rotate(ring, corner);
            for (std::size_t i = 2; i < ring.size(); ++i)
                if (ring[i - 1] != to && ring[i] != to)
                    plates.push_back({plate.element, {to, ring[i - 1], ring[i]}, plate.thickness});
        }
        m_frame.plates = std::move(plates);
    }

    Frame& m_frame;
    Report& m_report;
};

} // namespace

void applyChoices(Frame& frame, const Choices& choices, Report& report) {
    Adjuster adjuster(frame, report);
    for (const Choices::Join& join : choices.joins)
        adjuster.join(join);
    if (!choices.joins.empty()) makePlumb(frame);
    for (const Choices::ChosenSupport& support : choices.supports)
        adjuster.support(support);
    if (!choices.ends.empty()) adjuster.release(choices.ends);
    for (const auto& choice : choices.bearings)
        if (std::ranges::count(frame.roles, std::pair(choice.first, Role::Bearing)) == 0)
            report.flag(choice.first, Text("How a bearing holds is not used, because the element is no bearing here."),
                        Text("Take that choice back."));
    for (const Choices::Entry& entry : choices.unreadable)
        report.flag(entry.owner, Text("The stored choice '%1' cannot be read, and is not used.").arg(entry.property),
                    Text("Take it back in the Frame workspace, and make it again."));
}

Text obstacleToJoin(Frame frame, const Choices::Join& join) {
    Report report;
    if (Adjuster(frame, report).join(join)) return {};
    const std::vector<Finding> findings = report.findings();
    return findings.empty() ? Text("Those two are one joint already.")
                            : Text("%1 Choose two other joints.").arg(findings.front().what);
}

void makePlumb(Frame& frame) {
    const std::vector<Vector3> before = frame.joints;
    Groups stacks(before.size());
    for (bool changed = true; changed;) {
        changed = false;
        for (const Member& member : frame.members) {
            const Vector3 step = frame.joints[member.end] - frame.joints[member.start];
            if (step.head<2>().norm() > 2e-3 * step.norm() ||
                stacks.leaderOf(member.start) == stacks.leaderOf(member.end))
                continue;
            stacks.merge(member.start, member.end);
            changed = true;
        }
        for (std::size_t joint = 0; joint < before.size(); ++joint)
            frame.joints[joint].head<2>() = before[stacks.leaderOf(joint)].head<2>();
    }
    for (Member& member : frame.members) {
        member.startOffset += before[member.start] - frame.joints[member.start];
        member.endOffset += before[member.end] - frame.joints[member.end];
    }
}

} // namespace soffit::frame
