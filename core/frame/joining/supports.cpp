#include "core/frame/joining/supports.h"

#include "core/frame/joining/groups.h"
#include "core/frame/joining/joint_pool.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// A joint this near to the lowest of its part is at the base, though a ground beam or slab may have lifted it.
constexpr double baseDepth = 0.6;

constexpr double widestSeat = 3;

/// Members and plates that hang together.
struct Part {
    double base = HUGE_VAL;
    bool hasPins = false;
};

class SupportFinder {
public:
    SupportFinder(const Frame& frame, const Structure& structure, const Nodes& nodes, const BearingChoices& bearings,
                  Report& report)
        : m_frame(frame), m_structure(structure), m_nodes(nodes), m_bearings(bearings), m_report(report),
          m_groups(frame.joints.size()), m_uses(frame.joints.size()), m_parts(frame.joints.size()) {
        for (const Member& member : frame.members) {
            connect(member.start, member.end);
            connect(member.end, member.start);
        }
        for (const Plate& plate : frame.plates) {
            m_jointsOf[plate.element].insert(plate.joints.begin(), plate.joints.end());
            for (const std::size_t joint : plate.joints)
                connect(joint, plate.joints.front());
        }
        for (std::size_t joint = 0; joint < frame.joints.size(); ++joint)
            partOf(joint).base = std::min(partOf(joint).base, frame.joints[joint].z());
        for (std::size_t i = 0; i < structure.bars.size(); ++i) {
            const Bar& bar = structure.bars[i];
            if (!bar.isBearing) continue;
            const Node& top = nodes.all[nodes.onBar[i].back().node];
            if (sidesOf(top, bar, structure).over) m_bearingsOf[m_groups.leaderOf(top.joint)].push_back(bar.start);
        }
    }

    std::vector<Support> find() {
        for (const Node& node : m_nodes.all)
            if (m_uses[node.joint] != 0) holdNode(node);
        for (const Panel& panel : m_structure.panels)
            holdPanel(panel);
        std::vector<Support> supports;
        supports.reserve(m_held.size());
        for (const auto& [joint, support] : m_held)
            supports.push_back(support);
        return supports;
    }

private:
    void connect(std::size_t joint, std::size_t other) {
        m_groups.merge(joint, other);
        ++m_uses[joint];
    }

    Part& partOf(std::size_t joint) { return m_parts[m_groups.leaderOf(joint)]; }

    void flag(std::size_t element, const Text& what, const Text& remedy, Severity severity = Severity::Warning) {
        m_report.flag(m_frame.elements[element].id, what, remedy, severity);
    }

    void hold(std::size_t joint, const Restraint& restraint) {
        m_held.try_emplace(joint, Support{joint, restraint});
        if (restraint == Restraint::pinned()) partOf(joint).hasPins = true;
    }

    /// Whether its line of beams goes on, clear of the ground, on both sides of a point.
    [[nodiscard]] bool passesThrough(const Bar& girder, const Vector3& inside, const Solid& ground) const {
        return std::ranges::all_of(std::array{-widestSeat, widestSeat}, [&](double step) {
            const Vector3 point = inside + step * girder.axis;
            const auto goesOn = [&](std::size_t near) {
                return near < m_structure.bars.size() && areParallel(m_structure.bars[near], girder);
            };
            return !ground.contains(point) && std::ranges::any_of(m_structure.index.near(Box3(point), 0.2), goesOn);
        });
    }

    /// Whether a deck on bearings only runs into an abutment here. An integral abutment has no bearings, does not
    /// tower over the deck, and lets no girder pass through. `levels` are those of the element at `place`.
    bool clashes(std::size_t element, std::size_t joint, const Vector3& place, const Interval& levels,
                 const Bar* girder = nullptr) {
        const std::vector<Vector3>& bearings = m_bearingsOf[m_groups.leaderOf(joint)];
        if (bearings.empty()) return false;
        const Vector3 inside(place.x(), place.y(), std::min(levels.low + 0.1, levels.middle()));
        for (const std::size_t near : m_structure.groundIndex.near(Box3(inside), 0)) {
            const Solid& ground = *m_structure.ground[near];
            const Interval span = ground.passage(inside, Vector3::UnitZ()).span;
            const auto isNear = [&](const Vector3& at) { return ground.bounds().exteriorDistance(at) < widestSeat; };
            if (span.overlap({0, 0}) < 0) continue;
            if (inside.z() + span.high < levels.high + 0.3 && std::ranges::none_of(bearings, isNear) &&
                (girder == nullptr || !passesThrough(*girder, inside, ground)))
                continue;
            flag(element, Text("A deck on bearings runs into an abutment or a footing, and is not held there."),
                 Text("If they are built as one, set those supports."));
            return true;
        }
        return false;
    }

    bool clashes(const Node& node) {
        const auto stop = std::ranges::find(node.stops, false, [&](const Stop& one) {
            return m_structure.bars[one.bar].stands() || m_structure.bars[one.bar].isBearing;
        });
        if (stop == node.stops.end()) return false;
        const Bar& bar = m_structure.bars[stop->bar];
        const Vector3 centre = bar.box(stop->at, stop->at).centre;
        const double half = bar.halfWidth(Vector3::UnitZ());
        return clashes(bar.element, node.joint, centre, {centre.z() - half, centre.z() + half}, &bar);
    }

    void assumeBase(std::size_t joint) {
        m_held.try_emplace(joint, Support{joint, Restraint::fixed(), Support::Source::Base});
    }

    /// Whether any of the structure lies straight under the point, at some distance.
    [[nodiscard]] bool isAboveAnything(const Vector3& point) const {
        constexpr double halfDrop = 500;
        const TurnedBox plumbLine{
            point - (halfDrop + baseDepth) * Vector3::UnitZ(), Eigen::Matrix3d::Identity(), {0, 0, halfDrop}};
        return std::ranges::any_of(m_structure.index.near(plumbLine.bounds(), 0), [&](std::size_t index) {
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
            // One with two stops has become a member.
            if (bar.isBearing && m_nodes.onBar[stop.bar].size() == 1) bearing = &bar;
            if (bar.role == Role::Column && !bar.isBearing && !bar.continues &&
                m_nodes.onBar[stop.bar].front().node == stop.node)
                foot = &bar;
            hasFloor = hasFloor || bar.role == Role::Beam;
        }
        if (bearing != nullptr) return holdBearing(node, *bearing);
        if (node.onGround && foot != nullptr) return hold(node.joint, Restraint::fixed());
        if (node.onGround && !clashes(node)) return hold(node.joint, Restraint::pinned());
        if (foot == nullptr) return;
        if ((!hasFloor || m_frame.joints[node.joint].z() < partOf(node.joint).base + baseDepth) &&
            !isAboveAnything(foot->start))
            assumeBase(node.joint);
    }

    void holdBearing(const Node& node, const Bar& bearing) {
        const Sides sides = sidesOf(node, bearing, m_structure);
        if (sides.under && !node.onGround) {
            if (sides.over)
                m_report.flag(bearing.bearing,
                              Text("A bearing between two elements is exported as a rigid connection."),
                              Text("Select the bearing in the Frame workspace, and choose how it holds."));
            return;
        }
        const std::optional<Restraint> chosen = chosenSupportAt(node, m_structure, m_bearings, m_report);
        if (!chosen) return hold(node.joint, Restraint::pinned());
        m_held.insert_or_assign(node.joint, Support{node.joint, *chosen, Support::Source::User});
        partOf(node.joint).hasPins = true;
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
                const Interval faces = panel.facesAt(point);
                const Vector3 underside = panel.plane.placed(point) + faces.low * panel.plane.normal;
                if (!m_held.contains(joint) && m_structure.isOnGround(underside, weldDistance) &&
                    !clashes(panel.element, joint, underside, {underside.z(), underside.z() + faces.size()}))
                    hold(joint, Restraint::pinned());
            } else if (m_structure.isOnGround(at + (panel.eccentricity - panel.plane.heightOf(at)) * panel.plane.normal,
                                              2 * weldDistance)) {
                hold(joint, Restraint::fixed());
            } else if (at.z() < levels.low + weldDistance && !isAboveAnything(at)) {
                // A wall at the bottom of a deck that has bearings is a diaphragm.
                const bool isAtBase = at.z() < partOf(joint).base + baseDepth && !partOf(joint).hasPins;
                if (isAtBase || m_frame.elements[panel.element].role == Role::Column) assumeBase(joint);
            }
        }
    }

    const Frame& m_frame;
    const Structure& m_structure;
    const Nodes& m_nodes;
    const BearingChoices& m_bearings;
    Report& m_report;
    Groups m_groups;
    /// By joint, the number of members and plates that have it.
    std::vector<int> m_uses;
    /// Of the plates, by element.
    std::map<std::size_t, std::set<std::size_t>> m_jointsOf;
    /// By leader.
    std::vector<Part> m_parts;
    std::map<std::size_t, std::vector<Vector3>> m_bearingsOf;
    std::map<std::size_t, Support> m_held;
};

} // namespace

void addSupports(Frame& frame, const Structure& structure, const Nodes& nodes, const BearingChoices& bearings,
                 Report& report) {
    frame.supports = SupportFinder(frame, structure, nodes, bearings, report).find();
}

} // namespace soffit::frame
