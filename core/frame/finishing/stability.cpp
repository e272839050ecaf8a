#include "core/frame/finishing/stability.h"

#include "core/frame/joining/groups.h"
#include "core/frame/joining/joint_pool.h"

#include <algorithm>

namespace soffit::frame {
namespace {

using Topic = Finding::Topic;
using Source = Support::Source;

/// Members and plates that hang together.
struct Part {
    std::vector<std::size_t> joints;
    std::vector<std::size_t> elements;
    /// Indices into the frame's supports.
    std::vector<std::size_t> supports;
};

/// A point that is held along and about the columns of `axes`.
struct Hold {
    Vector3 position;
    Restraint restraint;
    Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
};

/// Whether they stop all six motions of a rigid body. Points within 0.1 m of a line count as on it.
bool holdsStill(const std::vector<Hold>& holds) {
    using Motion = Eigen::Matrix<double, 6, 1>;
    std::vector<Motion> stopped;
    for (const Hold& hold : holds) {
        const Vector3 arm = hold.position - holds.front().position;
        for (int i = 0; i < 6 && stopped.size() < 6; ++i) {
            if (hold.restraint.stiffness.at(i) == 0) continue;
            const Vector3 axis = hold.axes.col(i % 3);
            Motion motion;
            if (i < 3)
                motion << axis, arm.cross(axis);
            else
                motion << Vector3::Zero(), axis;
            for (const Motion& known : stopped)
                motion -= known.dot(motion) * known;
            if (motion.norm() > 0.05) stopped.push_back(motion.normalized());
        }
    }
    return stopped.size() == 6;
}

bool takesBending(const Restraint& end) {
    return end.stiffness[4] > 0 || end.stiffness[5] > 0;
}

class Steadier {
public:
    Steadier(Frame& frame, Report& report)
        : m_frame(frame), m_report(report), m_uses(frame.joints.size()), m_elementAt(frame.joints.size()),
          m_isHinge(frame.joints.size()) {
        Groups groups(frame.joints.size());
        const auto connect = [&](std::size_t element, std::size_t joint, std::size_t other) {
            groups.merge(joint, other);
            if (m_uses[joint]++ == 0) m_elementAt[joint] = element;
        };
        for (const Member& member : frame.members) {
            connect(member.element, member.start, member.end);
            connect(member.element, member.end, member.start);
        }
        for (const Plate& plate : frame.plates)
            for (const std::size_t joint : plate.joints)
                connect(plate.element, joint, plate.joints.front());
        std::vector<int> rigidEnds = m_uses;
        for (const Member& member : frame.members)
            for (const auto& [joint, end] : {std::pair(member.start, &member.atStart), {member.end, &member.atEnd}})
                if (!takesBending(*end) && --rigidEnds[joint] == 0) m_isHinge[joint] = true;
        for (std::size_t joint = 0; joint < frame.joints.size(); ++joint)
            m_parts[groups.leaderOf(joint)].joints.push_back(joint);
        const auto note = [&](std::size_t element, std::size_t joint) {
            std::vector<std::size_t>& elements = m_parts[groups.leaderOf(joint)].elements;
            if (elements.empty() || elements.back() != element) elements.push_back(element);
        };
        for (const Member& member : frame.members)
            note(member.element, member.start);
        for (const Plate& plate : frame.plates)
            note(plate.element, plate.joints.front());
        for (std::size_t i = 0; i < frame.supports.size(); ++i)
            m_parts[groups.leaderOf(frame.supports[i].joint)].supports.push_back(i);
    }

    void run() {
        for (const auto& [leader, part] : m_parts)
            hold(part);
        reportBearings();
        reportSupports();
        reportSeparateParts();
        reportEnds();
    }

private:
    [[nodiscard]] Finding::Item itemAt(std::size_t joint) const {
        return {m_frame.elements[m_elementAt[joint]].id, m_frame.joints[joint]};
    }

    void flag(const Part& part, Topic topic, const Text& what, const Text& remedy) {
        for (const std::size_t element : part.elements)
            m_report.flag(topic, {m_frame.elements[element].id}, what, remedy);
    }

    /// It holds no rotation at a joint where all that it carries is hinged.
    [[nodiscard]] Hold holdOf(const Support& support) const {
        Hold hold{m_frame.joints[support.joint], support.restraint};
        if (m_isHinge[support.joint]) std::fill_n(hold.restraint.stiffness.begin() + 3, 3, 0);
        return hold;
    }

    /// Looks at what lies on each side of the released bearings as if the other side stood still.
    void reportBearings() {
        const auto isReleased = [&](const Member& member) {
            return m_frame.elements[member.element].role == Role::Bearing && member.atEnd != Restraint::fixed();
        };
        if (std::ranges::none_of(m_frame.members, isReleased)) return;
        Groups bodies(m_frame.joints.size());
        for (const Member& member : m_frame.members)
            if (!isReleased(member)) bodies.merge(member.start, member.end);
        for (const Plate& plate : m_frame.plates)
            for (const std::size_t joint : plate.joints)
                bodies.merge(joint, plate.joints.front());
        std::map<std::size_t, std::vector<Hold>> holds;
        for (const Support& support : m_frame.supports)
            holds[bodies.leaderOf(support.joint)].push_back(holdOf(support));
        for (const Member& member : m_frame.members) {
            if (!isReleased(member)) continue;
            Hold hold{m_frame.endOf(member), member.atEnd};
            hold.axes << Vector3::UnitZ(), member.depthDirection, Vector3::UnitZ().cross(member.depthDirection);
            for (const std::size_t joint : {member.start, member.end})
                holds[bodies.leaderOf(joint)].push_back(hold);
        }
        for (const Member& member : m_frame.members) {
            if (!isReleased(member)) continue;
            const Id id = m_frame.elements[member.element].id;
            if (bodies.leaderOf(member.start) == bodies.leaderOf(member.end))
                m_report.flag(id, Text("What a released bearing carries is also joined rigidly to what is under it."),
                              Text("Check that this is meant, or release the other bearings too."));
            else if (!holdsStill(holds[bodies.leaderOf(member.start)]) ||
                     !holdsStill(holds[bodies.leaderOf(member.end)]))
                m_report.flag(Topic::Unsupported, {id}, Text("The bearings let a part slide or turn as a whole."),
                              Text("Hold it in more directions, or STAAD.Pro will find it unstable."));
        }
    }

    /// STAAD cannot solve a model of which any part can move freely.
    void hold(const Part& part) {
        if (part.supports.empty()) return holdProvisionally(part);
        std::vector<Hold> holds;
        holds.reserve(part.supports.size());
        for (const std::size_t index : part.supports)
            holds.push_back(holdOf(m_frame.supports[index]));
        if (holdsStill(holds)) return;
        if (std::ranges::any_of(part.supports, [&](std::size_t i) {
                return m_frame.supports[i].source != Source::Ground || m_isHinge[m_frame.supports[i].joint];
            }))
            return flag(part, Topic::Unsupported, Text("The supports let a part slide or turn as a whole."),
                        Text("Hold it in more directions, or STAAD.Pro will find it unstable."));
        for (const std::size_t index : part.supports)
            m_frame.supports[index].restraint = Restraint::fixed();
        flag(part, Topic::Unsupported,
             Text("A part rests on points in one line, about which pins would let it turn, so they are fixed."),
             Text("Release the rotations that the real supports allow."));
    }

    void holdProvisionally(const Part& part) {
        Box3 bounds;
        for (const std::size_t joint : part.joints)
            bounds.extend(m_frame.joints[joint]);
        int longest = 0;
        bounds.sizes().maxCoeff(&longest);
        for (const std::size_t joint : part.joints) {
            const double at = m_frame.joints[joint][longest];
            if (at < bounds.min()[longest] + weldDistance ||
                (longest != 2 && at > bounds.max()[longest] - weldDistance))
                m_frame.supports.push_back({joint, Restraint::fixed(), Source::Provisional});
        }
        flag(part, Topic::Unsupported,
             Text("Nothing in the model holds a part. It is fixed at its ends only so that the file can be solved, "
                  "and its results mean nothing."),
             Text("Give it its true supports in the Frame workspace, or leave it out."));
    }

    void reportSupports() {
        for (const Support& support : m_frame.supports) {
            if (support.source == Source::Base)
                m_report.flag(
                    m_frame.elements[m_elementAt[support.joint]].id,
                    Text("The model shows no foundation under a column or wall, so its base is taken as fixed."),
                    Text("Check the supports."), Severity::Note);
            if (support.source == Source::Ground && support.restraint == Restraint::pinned())
                m_report.add(Text("Where the structure rests on a bearing or a seat, the support is pinned, and so "
                                  "cannot slide."),
                             Text("Select the bearings or the supports, and free the directions in which they slide."));
        }
    }

    void reportSeparateParts() {
        std::vector<const Part*> parts;
        parts.reserve(m_parts.size());
        for (const auto& [leader, part] : m_parts)
            parts.push_back(&part);
        std::ranges::stable_sort(parts, std::greater(), [](const Part* part) { return part->elements.size(); });
        // Beyond that, a finding for each would bury all others.
        constexpr std::size_t mostNumbered = 20;
        for (std::size_t i = 1; i < parts.size(); ++i)
            flag(*parts[i], Topic::SeparatePart,
                 i < mostNumbered
                     ? Text("The frame is in %1 parts, and part %2 is not joined to the largest.")
                           .arg(parts.size())
                           .arg(i + 1)
                     : Text("The frame is in %1 parts, and these small ones are not joined to the largest.")
                           .arg(parts.size()),
                 Text("Check for gaps, and for elements that were left out."));
    }

    void reportEnds() {
        std::vector<bool> isHeld(m_uses.size());
        std::vector<bool> cannotTurn(m_uses.size());
        for (const Support& support : m_frame.supports) {
            isHeld[support.joint] = true;
            cannotTurn[support.joint] = takesBending(support.restraint) || support.restraint.stiffness[3] > 0;
        }
        std::vector<int> hinges(m_uses.size());
        for (const Member& member : m_frame.members) {
            const Id id = m_frame.elements[member.element].id;
            for (const auto& [joint, end] : {std::pair(member.start, &member.atStart), {member.end, &member.atEnd}}) {
                if (m_uses[joint] == 1 && !isHeld[joint])
                    m_report.flag(Topic::LooseEnd, itemAt(joint), Text("An end is free."),
                                  Text("Check that it is meant to be a cantilever, or else join it."), Severity::Note);
                if (std::min(end->stiffness[4], end->stiffness[5]) > 0 || ++hinges[joint] < m_uses[joint] ||
                    cannotTurn[joint])
                    continue;
                m_report.flag(Topic::Other, itemAt(joint),
                              Text("Every member at a joint is hinged, so nothing keeps the joint from turning."),
                              Text("Leave one of them rigid."));
            }
            for (std::size_t i = 0; i < 4; ++i)
                if (member.atStart.stiffness.at(i) == 0 && member.atEnd.stiffness.at(i) == 0)
                    m_report.flag(id, Text("A member is released at both ends so that it can slide or spin."),
                                  Text("Hold it at one of them."));
        }
    }

    Frame& m_frame;
    Report& m_report;
    /// By joint: the number of members and plates that have it, and the element of the first.
    std::vector<int> m_uses;
    std::vector<std::size_t> m_elementAt;
    std::vector<bool> m_isHinge;
    std::map<std::size_t, Part> m_parts;
};

} // namespace

void steady(Frame& frame, Report& report) {
    Steadier(frame, report).run();
}

} // namespace soffit::frame
