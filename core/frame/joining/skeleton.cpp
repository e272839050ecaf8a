#include "core/frame/joining/skeleton.h"

#include "core/base/parallel.h"
#include "core/frame/joining/groups.h"

#include <memory_resource>

#include <algorithm>

namespace soffit::frame {
namespace {

/// A point that is moved into one plane after another, and never out of an earlier one.
class Placer {
public:
    explicit Placer(Vector3 start) : m_point(std::move(start)) {}

    void putIn(const Vector3& pointOfPlane, const Vector3& normal) {
        const Vector3 way = m_freedom * normal;
        // Planes that are nearly parallel meet far away.
        if (way.norm() < 0.25) return;
        m_point += normal.dot(pointOfPlane - m_point) / way.squaredNorm() * way;
        m_freedom -= way * way.transpose() / way.squaredNorm();
    }

    [[nodiscard]] const Vector3& point() const { return m_point; }

private:
    Vector3 m_point;
    /// Projects onto the directions in which it may still move.
    Eigen::Matrix3d m_freedom = Eigen::Matrix3d::Identity();
};

bool isColumn(const Bar& bar) {
    return bar.role != Role::Brace && bar.stands() && !bar.isBearing;
}

Vector3 sidewaysOf(const Bar& bar) {
    return bar.isPlumb() ? Vector3::UnitY() : Vector3::UnitZ().cross(bar.axis).normalized();
}

/// By bar, a point of the line on which its joints should lie. Columns on top of each other have one line, and a
/// beam's passes through its columns, so that neither has kinks.
std::vector<Vector3> jointLines(const Nodes& nodes, const std::vector<Bar>& bars) {
    Groups stacks(bars.size());
    for (const Node& node : nodes.all)
        for (const Stop& lower : node.stops)
            for (const Stop& upper : node.stops)
                if (const Bar &below = bars[lower.bar], &above = bars[upper.bar];
                    isColumn(below) && isColumn(above) && below.isPlumb() && above.isPlumb() &&
                    below.stationOf(above.start) > below.length / 2 &&
                    (above.start - below.start).head<2>().norm() < below.bounds.sizes().maxCoeff())
                    stacks.merge(lower.bar, upper.bar);
    std::vector<Vector3> lines;
    for (std::size_t i = 0; i < bars.size(); ++i)
        lines.push_back(bars[stacks.leaderOf(i)].start);
    for (std::size_t i = 0; i < bars.size(); ++i) {
        if (bars[i].stands()) continue;
        Interval shifts;
        for (const Stop& stop : nodes.onBar[i])
            if (const std::size_t first = nodes.all[stop.node].stops.front().bar;
                isColumn(bars[first]) && bars[first].isPlumb())
                shifts.include(sidewaysOf(bars[i]).dot(lines[first] - bars[i].start));
        if (!shifts.empty() && shifts.size() < weldDistance) lines[i] += shifts.middle() * sidewaysOf(bars[i]);
    }
    return lines;
}

Vector3 positionOf(const Node& node, const Structure& structure, const Contacts& contacts,
                   const std::vector<Vector3>& lines) {
    const std::vector<Bar>& bars = structure.bars;
    std::set<std::size_t> panels = node.panels;
    for (const Stop& stop : node.stops)
        panels.insert(contacts.panelsAlong[stop.bar].begin(), contacts.panelsAlong[stop.bar].end());
    Placer placer(bars[node.stops.front().bar].at(node.stops.front().at));
    const auto putInPanels = [&](bool standing) {
        for (const std::size_t index : panels)
            if (const Panel& panel = structure.panels[index]; panel.stands() == standing)
                placer.putIn(panel.plane.origin, panel.plane.normal);
    };
    putInPanels(false);
    for (const Stop& stop : node.stops) {
        if (!isColumn(bars[stop.bar])) continue;
        placer.putIn(lines[stop.bar], sidewaysOf(bars[stop.bar]));
        placer.putIn(lines[stop.bar], bars[stop.bar].axis.cross(sidewaysOf(bars[stop.bar])));
    }
    putInPanels(true);
    for (const bool level : {false, true})
        for (const Stop& stop : node.stops)
            if (const Bar& bar = bars[stop.bar]; bar.role != Role::Brace && !bar.stands())
                placer.putIn(lines[stop.bar], level ? bar.axis.cross(sidewaysOf(bar)) : sidewaysOf(bar));
    return placer.point();
}

/// Beams and braces run on to their joints, as in any centre-line model. A column ends where it really does.
double stationAt(const Stop& stop, const Bar& bar, const Vector3& joint) {
    if (bar.role == Role::Brace) return stop.at;
    if (bar.stands())
        return std::clamp(std::clamp(bar.stationOf(joint), stop.span.low, stop.span.high), 0.0, bar.length);
    return (joint - bar.start).head<2>().dot(bar.axis.head<2>()) / bar.axis.head<2>().squaredNorm();
}

bool increases(const std::vector<double>& values, double leastStep) {
    return std::ranges::adjacent_find(values, [&](double a, double b) { return b - a < leastStep; }) == values.end();
}

/// Its pieces before, in and after the stretch. None if the stretch is not on it.
std::vector<Link> splitAround(const Link& link, const Reduction& reduction, const Bar& bar, bool carriesPlates,
                              JointPool& joints) {
    const Interval own{bar.stationOf(link.start), bar.stationOf(link.end)};
    if (own.overlap(reduction.stretch) < 1e-3) return {};
    // What only just reaches the link still gets a piece that is long enough to have joints of its own.
    const Interval stretch{std::min(reduction.stretch.low, own.high - 3 * weldDistance),
                           std::max(reduction.stretch.high, own.low + 3 * weldDistance)};
    std::vector<Link> pieces{link};
    for (const double station : {stretch.low, stretch.high}) {
        const Link rest = pieces.back();
        if (station < own.low + 2 * weldDistance || station > own.high - 2 * weldDistance) continue;
        // Plates share the joint, so it lies in their plane. Elsewhere it keeps clear of what else runs between the
        // two.
        const Vector3 step = joints[link.to] - joints[link.from];
        const double share = (station - bar.stationOf(joints[link.from])) / step.dot(bar.axis);
        const bool isOnLine = carriesPlates && share > 0 && share < 1;
        const std::size_t joint = joints.at(isOnLine ? Vector3(joints[link.from] + share * step) : bar.at(station));
        if (joint == rest.from || joint == rest.to) continue;
        pieces.back() = {link.bar, rest.from, joint, rest.start, bar.at(station), link.reduction};
        pieces.push_back({link.bar, joint, rest.to, bar.at(station), rest.end, link.reduction});
    }
    for (Link& piece : pieces)
        if (stretch.overlap({bar.stationOf(piece.start), bar.stationOf(piece.end)}) > 1e-3 &&
            (piece.reduction == nullptr || reduction.left.section.area < piece.reduction->left.section.area))
            piece.reduction = &reduction;
    return pieces;
}

Member memberOf(const Link& link, const Bar& bar, const IndexPair& ends, const Vector3& startOffset,
                const Vector3& endOffset) {
    if (link.reduction == nullptr) return {bar.element, ends[0], ends[1], bar.section, bar.up, startOffset, endOffset};
    const PlacedSection& left = link.reduction->left;
    const auto inSpace = [&](const Vector2& flat) { return Vector3(flat.x() * bar.across() + flat.y() * bar.up); };
    return {.element = bar.element,
            .start = ends[0],
            .end = ends[1],
            .section = left.section,
            .depthDirection = inSpace(left.depthDirection),
            .startOffset = startOffset + inSpace(left.centroid),
            .endOffset = endOffset + inSpace(left.centroid),
            .isReduced = true};
}

/// Or as near to that as there is room.
std::size_t newJointAt(Vector3 place, const Bar& bar, JointPool& joints) {
    const std::size_t fresh = joints.positions().size();
    while (joints.at(place) != fresh)
        place -= 2 * weldDistance * bar.up;
    return fresh;
}

} // namespace

void placeNodes(Nodes& nodes, const Structure& structure, const Contacts& contacts, JointPool& joints) {
    const std::vector<Vector3> lines = jointLines(nodes, structure.bars);
    std::vector<Vector3> positions(nodes.all.size());
    parallelFor(positions.size(),
                [&](std::size_t i) { positions[i] = positionOf(nodes.all[i], structure, contacts, lines); });
    for (std::size_t i = 0; i < positions.size(); ++i)
        nodes.all[i].joint = joints.at(positions[i]);
}

std::vector<Link> linksOf(const Nodes& nodes, const Structure& structure, const JointPool& joints) {
    std::vector<Link> links;
    links.reserve(structure.bars.size());
    for (std::size_t index = 0; index < structure.bars.size(); ++index) {
        const Bar& bar = structure.bars[index];
        const std::vector<Stop>& stops = nodes.onBar[index];
        for (std::size_t i = 1; i < stops.size(); ++i) {
            const std::size_t from = nodes.all[stops[i - 1].node].joint;
            const std::size_t to = nodes.all[stops[i].node].joint;
            if (from == to) continue;
            Interval stretch{stationAt(stops[i - 1], bar, joints[from]), stationAt(stops[i], bar, joints[to])};
            if (stretch.size() < weldDistance)
                stretch = {stops[i - 1].at, std::max(stops[i].at, stops[i - 1].at + weldDistance)};
            links.push_back({index, from, to, bar.at(stretch.low), bar.at(stretch.high)});
        }
    }
    return links;
}

void splitAtDamage(std::vector<Link>& links, Structure& structure, const Contacts& contacts, JointPool& joints) {
    for (std::size_t index = 0; index < structure.bars.size(); ++index) {
        const Bar& bar = structure.bars[index];
        for (const Reduction& reduction : bar.reductions) {
            bool isCovered = false;
            for (auto link = std::ranges::lower_bound(links, index, {}, &Link::bar);
                 link != links.end() && link->bar == index; ++link) {
                const std::vector<Link> pieces =
                    splitAround(*link, reduction, bar, !contacts.panelsAlong[index].empty(), joints);
                if (pieces.empty()) continue;
                isCovered = true;
                link = links.insert(links.erase(link), pieces.begin(), pieces.end()) + std::ssize(pieces) - 1;
            }
            if (!isCovered) structure.elements[bar.element].damageIgnored = true;
        }
    }
}

std::vector<Vector3> truePoints(const Link& link, const std::vector<std::size_t>& path, const JointPool& joints) {
    const auto sharesAlong = [&](const Vector3& from, const Vector3& to) {
        std::vector<double> shares{0};
        for (std::size_t i = 1; i + 1 < path.size(); ++i)
            shares.push_back((joints[path[i]] - from).dot(to - from) / (to - from).squaredNorm());
        shares.push_back(1);
        return shares;
    };
    std::vector<double> shares = sharesAlong(link.start, link.end);
    if (!increases(shares, weldDistance / 2 / (link.end - link.start).norm()))
        shares = sharesAlong(joints[link.from], joints[link.to]);
    std::vector<Vector3> points;
    points.reserve(shares.size());
    for (const double share : shares)
        points.emplace_back(link.start + share * (link.end - link.start));
    return points;
}

std::vector<Member> membersOf(const std::vector<Link>& links, const Structure& structure, const Contacts& contacts,
                              JointPool& joints) {
    std::vector<std::vector<std::size_t>> paths(links.size());
    std::vector<std::pair<double, std::size_t>> nearestFirst(links.size());
    parallelFor(links.size(), [&](std::size_t index) {
        const Link& link = links[index];
        const bool passesBy = structure.bars[link.bar].role == Role::Brace && contacts.panelsAlong[link.bar].empty();
        nearestFirst[index] = {(link.start + link.end - joints[link.from] - joints[link.to]).norm(), index};
        paths[index] = passesBy ? std::vector{link.from, link.to} : joints.along(link.from, link.to);
    });
    std::ranges::sort(nearestFirst);
    // Nodes from an arena, since there is one for each member.
    std::pmr::monotonic_buffer_resource arena;
    std::pmr::unordered_set<std::uint64_t> taken(2 * links.size(), &arena);
    const auto keyOf = [](std::uint64_t a, std::uint64_t b) { return std::min(a, b) << 32U | std::max(a, b); };
    for (const auto& [distance, index] : nearestFirst) {
        std::vector<std::size_t>& path = paths[index];
        const auto isTaken = [&](std::size_t a, std::size_t b) { return taken.contains(keyOf(a, b)); };
        // A pier cap under a cross beam, say. STAAD would take it for a duplicate, so it gets joints of its own.
        if (std::ranges::adjacent_find(path, isTaken) != path.end()) {
            // A girder under a kerb beam goes on sharing the joints of its deck.
            if (contacts.panelsAlong[links[index].bar].empty()) path = {path.front(), path.back()};
            const std::vector<Vector3> points = truePoints(links[index], path, joints);
            for (std::size_t i = path.size() - 1; i > 0; --i)
                if (path.size() == 2 || isTaken(path[i - 1], path[i]))
                    path.insert(path.begin() + static_cast<std::ptrdiff_t>(i),
                                newJointAt((points[i - 1] + points[i]) / 2, structure.bars[links[index].bar], joints));
        }
        for (std::size_t i = 1; i < path.size(); ++i)
            taken.insert(keyOf(path[i - 1], path[i]));
    }
    std::vector<Member> members;
    members.reserve(taken.size());
    // In the order in which they are numbered, which spares sorting the much larger members.
    std::vector<std::size_t> order(links.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return structure.bars[links[index].bar].role; });
    for (const std::size_t index : order) {
        const Bar& bar = structure.bars[links[index].bar];
        const std::vector<std::size_t>& path = paths[index];
        // Where a defect has cut it through, nothing is left.
        if (links[index].reduction != nullptr && links[index].reduction->left.section.area == 0) continue;
        const std::vector<Vector3> points = truePoints(links[index], path, joints);
        for (std::size_t i = 1; i < path.size(); ++i)
            members.push_back(memberOf(links[index], bar, {path[i - 1], path[i]}, points[i - 1] - joints[path[i - 1]],
                                       points[i] - joints[path[i]]));
    }
    return members;
}

} // namespace soffit::frame
