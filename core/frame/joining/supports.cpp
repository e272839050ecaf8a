#include "core/frame/joining/supports.h"

#include "core/frame/joining/groups.h"
#include "core/frame/joining/joint_pool.h"

#include <algorithm>

namespace soffit::frame {
namespace {

using Kind = Support::Kind;
/// A joint this near to the lowest of its part is at the base, though a ground beam or slab may have lifted it.
constexpr double baseDepth = 0.6;

/// Members and plates that hang together.
struct Part {
    std::vector<std::size_t> joints;
    std::set<std::size_t> elements;
    double base = HUGE_VAL;
    bool hasPins = false;
};

class SupportFinder {
public:
    SupportFinder(const Frame& frame, const Structure& structure, const Nodes& nodes, Report& report)
        : m_frame(frame), m_structure(structure), m_nodes(nodes), m_report(report), m_groups(frame.joints.size()),
          m_uses(frame.joints.size()), m_jointsOf(frame.elements.size()) {
        for (const Member& member : frame.members)
            connect(member.element, {member.start, member.end});
        for (const Plate& plate : frame.plates)
            connect(plate.element, plate.joints);
        for (std::size_t joint = 0; joint < frame.joints.size(); ++joint) {
            if (m_uses[joint] == 0) continue;
            partOf(joint).joints.push_back(joint);
            partOf(joint).base = std::min(partOf(joint).base, frame.joints[joint].z());
        }
        for (std::size_t element = 0; element < m_jointsOf.size(); ++element)
            for (const std::size_t joint : m_jointsOf[element])
                partOf(joint).elements.insert(element);
        for (const Bar& bar : structure.bars)
            m_index.add(bar.box().bounds());
        for (const Panel& panel : structure.panels)
            m_index.add(panel.bounds());
    }

    std::vector<Support> find() {
        for (const Node& node : m_nodes.all)
            if (m_uses[node.joint] != 0) holdNode(node);
        for (const Panel& panel : m_structure.panels)
            holdPanel(panel);
        for (const auto& [leader, part] : m_parts)
            steady(part);
        reportSeparateParts();
        for (const Member& member : m_frame.members)
            for (const std::size_t joint : {member.start, member.end})
                if (m_uses[joint] == 1 && !m_held.contains(joint))
                    flag(member.element, Text("An end is free."), Text("Check that it is meant to be a cantilever."),
                         Severity::Note);
        std::vector<Support> supports;
        supports.reserve(m_held.size());
        for (const auto& [joint, kind] : m_held)
            supports.push_back({joint, kind});
        return supports;
    }

private:
    void connect(std::size_t element, const std::vector<std::size_t>& joints) {
        for (const std::size_t joint : joints) {
            m_groups.merge(joint, joints.front());
            ++m_uses[joint];
            m_jointsOf[element].insert(joint);
        }
    }

    Part& partOf(std::size_t joint) { return m_parts[m_groups.leaderOf(joint)]; }

    void flag(std::size_t element, const Text& what, const Text& remedy, Severity severity = Severity::Warning) {
        m_report.flag(m_frame.elements[element].id, what, remedy, severity);
    }

    void hold(std::size_t joint, Kind kind) {
        m_held.emplace(joint, kind);
        if (kind == Kind::Pinned) partOf(joint).hasPins = true;
    }

    void assumeBase(std::size_t joint, std::size_t element) {
        hold(joint, Kind::Fixed);
        flag(element, Text("The model shows no foundation under a column or wall, so its base is taken as fixed."),
             Text("Check the supports."), Severity::Note);
    }

    /// Whether any of the structure lies straight under the point, at some distance.
    [[nodiscard]] bool isAboveAnything(const Vector3& point) const {
        constexpr double halfDrop = 500;
        const TurnedBox plumbLine{
            point - (halfDrop + baseDepth) * Vector3::UnitZ(), Eigen::Matrix3d::Identity(), {0, 0, halfDrop}};
        return std::ranges::any_of(m_index.near(plumbLine.bounds(), 0), [&](std::size_t index) {
            if (index < m_structure.bars.size()) return m_structure.bars[index].box().gapTo(plumbLine) < 0;
            const Panel& panel = m_structure.panels[index - m_structure.bars.size()];
            const Vector3 below(point.x(), point.y(), panel.bounds().center().z());
            if (panel.stands()) return std::abs(panel.plane.heightOf(below)) < panel.thickness / 2;
            return contains(panel.outline, panel.plane.flat(below));
        });
    }

    void holdNode(const Node& node) {
        const Bar* foot = nullptr;
        const Bar* bearing = nullptr;
        bool hasFloor =
            std::ranges::any_of(node.panels, [&](std::size_t panel) { return !m_structure.panels[panel].stands(); });
        for (const Stop& stop : node.stops) {
            const Bar& bar = m_structure.bars[stop.bar];
            if (bar.isBearing) bearing = &bar;
            if (bar.role == Role::Column && !bar.isBearing && !bar.continues &&
                m_nodes.onBar[stop.bar].front().node == stop.node)
                foot = &bar;
            hasFloor = hasFloor || bar.role == Role::Beam;
        }
        if (node.onGround) return hold(node.joint, foot != nullptr && bearing == nullptr ? Kind::Fixed : Kind::Pinned);
        if (bearing != nullptr) return holdBearing(node, *bearing);
        if (foot == nullptr || isAboveAnything(foot->start)) return;
        if (!hasFloor || m_frame.joints[node.joint].z() < partOf(node.joint).base + baseDepth)
            assumeBase(node.joint, foot->element);
    }

    void holdBearing(const Node& node, const Bar& bearing) {
        const double level = bearing.box().centre.z();
        const auto isUnder = [&](const Stop& stop) {
            const Bar& bar = m_structure.bars[stop.bar];
            return !bar.isBearing && bar.role != Role::Brace && bar.at(bar.stands() ? 0 : stop.at).z() < level;
        };
        const auto isPanelUnder = [&](std::size_t panel) {
            return m_structure.panels[panel].bounds().center().z() < level;
        };
        if (std::ranges::none_of(node.stops, isUnder) && std::ranges::none_of(node.panels, isPanelUnder))
            return hold(node.joint, Kind::Pinned);
        if (const Bar& first = m_structure.bars[node.stops.front().bar]; !first.isBearing)
            flag(first.element, Text("A bearing between two elements is exported as a rigid connection."),
                 Text("Add the releases that the real bearings have."));
    }

    void holdPanel(const Panel& panel) {
        const std::set<std::size_t>& joints = m_jointsOf[panel.element];
        Interval levels;
        for (const std::size_t joint : joints)
            levels.include(m_frame.joints[joint].z());
        for (const std::size_t joint : joints) {
            const Vector3& at = m_frame.joints[joint];
            if (!panel.stands()) {
                const Vector2 point = panel.plane.flat(at);
                if (m_structure.isOnGround(panel.plane.placed(point) + panel.facesAt(point).low * panel.plane.normal,
                                           weldDistance))
                    hold(joint, Kind::Pinned);
            } else if (m_structure.isOnGround(at + (panel.eccentricity - panel.plane.heightOf(at)) * panel.plane.normal,
                                              2 * weldDistance)) {
                hold(joint, Kind::Fixed);
            } else if (at.z() < levels.low + weldDistance && !isAboveAnything(at)) {
                // A wall at the bottom of a deck that has bearings is a diaphragm.
                const bool isAtBase = at.z() < partOf(joint).base + baseDepth && !partOf(joint).hasPins;
                if (isAtBase || m_frame.elements[panel.element].role == Role::Column) assumeBase(joint, panel.element);
            }
        }
    }

    /// STAAD cannot solve a model of which any part can move freely.
    void steady(const Part& part) {
        std::vector<std::size_t> held;
        std::ranges::copy_if(part.joints, std::back_inserter(held),
                             [&](std::size_t joint) { return m_held.contains(joint); });
        if (held.empty()) return holdProvisionally(part);
        if (std::ranges::any_of(held, [&](std::size_t joint) { return m_held[joint] == Kind::Fixed; })) return;
        const auto from = [&](std::size_t joint) {
            return Vector3(m_frame.joints[joint] - m_frame.joints[held.front()]);
        };
        const Vector3 line =
            from(std::ranges::max(held, {}, [&](std::size_t joint) { return from(joint).norm(); })).normalized();
        if (std::ranges::any_of(held, [&](std::size_t joint) { return from(joint).cross(line).norm() > 0.1; })) return;
        for (const std::size_t joint : held)
            m_held[joint] = Kind::Fixed;
        for (const std::size_t element : part.elements)
            flag(element,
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
                hold(joint, Kind::Fixed);
        }
        for (const std::size_t element : part.elements)
            flag(element,
                 Text("Nothing in the model holds a part. It is fixed at its ends only so that the file can be solved, "
                      "and its results mean nothing."),
                 Text("Give it its true supports, or remove it."));
    }

    void reportSeparateParts() {
        if (m_parts.size() < 2) return;
        const auto largest =
            std::ranges::max_element(m_parts, {}, [](const auto& entry) { return entry.second.elements.size(); });
        const Text what =
            Text("The frame is in %1 parts, and some elements are not joined to the largest.").arg(m_parts.size());
        for (const auto& [leader, part] : m_parts)
            if (leader != largest->first)
                for (const std::size_t element : part.elements)
                    flag(element, what, Text("Check for gaps, and for elements that were left out."));
    }

    const Frame& m_frame;
    const Structure& m_structure;
    const Nodes& m_nodes;
    Report& m_report;
    Groups m_groups;
    /// By joint, the number of members and plates that have it.
    std::vector<int> m_uses;
    std::vector<std::set<std::size_t>> m_jointsOf;
    std::map<std::size_t, Part> m_parts;
    /// The bars, and then the panels.
    BoxIndex m_index;
    std::map<std::size_t, Kind> m_held;
};

} // namespace

void addSupports(Frame& frame, const Structure& structure, const Nodes& nodes, Report& report) {
    frame.supports = SupportFinder(frame, structure, nodes, report).find();
    if (std::ranges::count(frame.supports, Kind::Pinned, &Support::kind) != 0)
        report.add(
            Text("Where the structure rests on a bearing or a seat, the support is pinned, and so cannot slide."),
            Text("Free the directions in which the real bearings slide."));
}

} // namespace soffit::frame
