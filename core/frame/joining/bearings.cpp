#include "core/frame/joining/bearings.h"

#include "core/frame/idealised/conditions.h"

#include <algorithm>
#include <utility>

namespace soffit::frame {
namespace {

bool isUnder(const Stop& stop, const Bar& bearing, const Structure& structure) {
    const Bar& bar = structure.bars[stop.bar];
    return bar.at(bar.stands() && bar.role != Role::Brace ? 0 : stop.at).z() < bearing.box().centre.z();
}

bool isUnder(const Panel& panel, const Bar& bearing) {
    return panel.bounds().center().z() < bearing.box().centre.z();
}

std::vector<std::size_t> bearingsAt(const Node& node, const Structure& structure) {
    std::vector<std::size_t> bearings;
    for (const Stop& stop : node.stops)
        if (structure.bars[stop.bar].isBearing) bearings.push_back(stop.bar);
    return bearings;
}

/// In plan, that of the longest beam on the bearing, or else of the slab's longer sides.
Vector3 spanDirectionAt(const Node& node, const Bar& bearing, const Structure& structure) {
    std::map<std::size_t, std::pair<double, Vector3>> beams;
    for (const Stop& stop : node.stops)
        if (const Bar& bar = structure.bars[stop.bar];
            bar.role == Role::Beam && !bar.stands() && !isUnder(stop, bearing, structure))
            beams.try_emplace(bar.element, 0, bar.axis);
    for (const Bar& bar : structure.bars)
        if (const auto beam = beams.find(bar.element); beam != beams.end()) beam->second.first += bar.length;
    Vector3 along = bearing.up;
    for (const std::size_t index : node.panels)
        if (const Panel& slab = structure.panels[index]; !slab.stands() && !isUnder(slab, bearing))
            along = slab.plane.placed(lengthwiseOf(slab.outline.front())) - slab.plane.origin;
    if (!beams.empty())
        along = std::ranges::max_element(beams, {}, [](const auto& beam) { return beam.second.first; })->second.second;
    return Vector3(along.x(), along.y(), 0).normalized();
}

/// With a solid section of the size of its plan.
void turnAlong(Bar& bearing, const Vector3& along) {
    const Vector2 half(bearing.halfWidth(along.cross(bearing.axis)), bearing.halfWidth(along));
    const Vector2 sizes = (2 * half).cwiseMax(0.01);
    bearing.up = along;
    bearing.bounds = {-half, half};
    bearing.section =
        SectionGauge().measure({{{0, 0}, {sizes.x(), 0}, sizes, {0, sizes.y()}}}).value_or(PlacedSection()).section;
}

/// What lies under the bearings goes to a new node.
void part(std::size_t index, const Bar& bearing, Nodes& nodes, const Structure& structure) {
    const std::size_t fresh = nodes.all.size();
    Node& lower = nodes.all.emplace_back();
    Node& upper = nodes.all[index];
    lower.onGround = std::exchange(upper.onGround, false);
    for (const std::size_t panel : std::exchange(upper.panels, {}))
        (isUnder(structure.panels[panel], bearing) ? lower : upper).panels.insert(panel);
    for (const Stop& stop : std::exchange(upper.stops, {})) {
        if (const Bar& bar = structure.bars[stop.bar]; bar.isBearing) {
            lower.stops.push_back({stop.bar, fresh, 0, {0, 0}});
            upper.stops.push_back({stop.bar, index, bar.length, {bar.length, bar.length}});
            nodes.onBar[stop.bar] = {lower.stops.back(), upper.stops.back()};
        } else if (isUnder(stop, bearing, structure)) {
            lower.stops.emplace_back(stop).node = fresh;
            for (Stop& own : nodes.onBar[stop.bar])
                if (own.node == index && own.at == stop.at) own.node = fresh;
        } else {
            upper.stops.push_back(stop);
        }
    }
}

} // namespace

Sides sidesOf(const Node& node, const Bar& bearing, const Structure& structure) {
    Sides sides;
    for (const Stop& stop : node.stops)
        if (const Bar& bar = structure.bars[stop.bar]; !bar.isBearing && bar.role != Role::Brace)
            (isUnder(stop, bearing, structure) ? sides.under : sides.over) = true;
    for (const std::size_t panel : node.panels)
        (isUnder(structure.panels[panel], bearing) ? sides.under : sides.over) = true;
    return sides;
}

void partAtBearings(Nodes& nodes, Structure& structure, const BearingChoices& choices, double tolerance,
                    Report& report) {
    if (choices.empty()) return;
    const auto choiceFor = [&](std::size_t bar) {
        const auto choice = choices.find(structure.bars[bar].bearing);
        return choice == choices.end() ? std::nullopt : std::optional(choice->second);
    };
    for (std::size_t index = 0, count = nodes.all.size(); index < count; ++index) {
        const std::vector<std::size_t> bearings = bearingsAt(nodes.all[index], structure);
        if (std::ranges::none_of(bearings, [&](std::size_t bar) { return choiceFor(bar).has_value(); })) continue;
        const Bar& first = structure.bars[bearings.front()];
        const Vector3 along = spanDirectionAt(nodes.all[index], first, structure);
        for (const std::size_t bar : bearings) {
            turnAlong(structure.bars[bar], along);
            if (choiceFor(bar) != choiceFor(bearings.front()))
                report.flag(structure.bars[bar].bearing,
                            Text("Bearings that differ share a joint, which is held wherever one of them holds."),
                            Text("Choose the same for all of them, and release the ends of the girders."));
        }
        if (const Sides sides = sidesOf(nodes.all[index], first, structure); !sides.under || !sides.over) continue;
        part(index, first, nodes, structure);
        if (first.length <= tolerance && !nodes.all.back().panels.empty())
            report.flag(first.bearing,
                        Text("A bearing is thinner than the joining tolerance, so the wall under it may be joined "
                             "rigidly to what it carries."),
                        Text("Lower the joining tolerance."));
    }
}

void releaseBearings(Frame& frame, const BearingChoices& choices) {
    for (std::size_t i = 0; i < frame.members.size() && !choices.empty(); ++i) {
        Member& member = frame.members[i];
        const Element& element = frame.elements[member.element];
        const auto choice = choices.find(element.id);
        const bool isTop = i + 1 == frame.members.size() || frame.members[i + 1].element != member.element;
        if (element.role != Role::Bearing || choice == choices.end() || !isTop) continue;
        const auto& [along, across, up, aboutAlong, aboutAcross, aboutUp] = choice->second.stiffness;
        member.atEnd = {{up, along, across, aboutUp, aboutAlong, aboutAcross}};
    }
}

std::optional<Restraint> chosenSupportAt(const Node& node, const Structure& structure, const BearingChoices& choices,
                                         Report& report) {
    Restraint all = Restraint::none();
    bool isChosen = false;
    for (const std::size_t index : bearingsAt(node, structure)) {
        const Bar& bearing = structure.bars[index];
        const auto choice = choices.find(bearing.bearing);
        isChosen = isChosen || choice != choices.end();
        Eigen::Matrix3d axes;
        axes << bearing.up, -bearing.across(), bearing.axis;
        const TurnedRestraint own = turned(choice == choices.end() ? Restraint::pinned() : choice->second, axes);
        std::ranges::transform(all.stiffness, own.restraint.stiffness, all.stiffness.begin(), std::ranges::max);
        if (!own.isExact)
            report.flag(bearing.bearing,
                        Text("A bearing slides askew to the model's axes, and its support along the nearest of them."),
                        Text("Make it an inclined support in STAAD.Pro."));
    }
    return isChosen ? std::optional(all) : std::nullopt;
}

} // namespace soffit::frame
