#include "core/frame/joining/outline_snapping.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// Something that runs along a panel, in the panel's plane.
struct Rail {
    /// Its true middle line, and how far it reaches to each side.
    Segment middle;
    double halfWidth = 0;
    /// Where its joints lie.
    Segment line;
};

/// Something that crosses a panel.
struct Post {
    const Bar* bar = nullptr;
    Vector2 joint;
};

struct Guides {
    std::vector<Rail> rails;
    std::vector<Post> posts;
};

Vector2 projected(const Vector2& point, const Segment& line) {
    return line.from + (point - line.from).dot(line.direction()) * line.direction();
}

Rail railOf(const Link& link, const Bar& bar, const Plane& plane, const JointPool& joints) {
    const Vector3 toMiddle = bar.box(0, 0).centre - bar.start;
    return {{plane.flat(link.start + toMiddle), plane.flat(link.end + toMiddle)},
            bar.halfWidth(plane.normal.cross(bar.axis).normalized()),
            {plane.flat(joints[link.from]), plane.flat(joints[link.to])}};
}

std::optional<Rail> railOf(const Panel& other, const Panel& panel, double tolerance) {
    const std::optional<Segment> line = panel.plane.meeting(other.plane);
    if (!line) return std::nullopt;
    const Vector3 along = (panel.plane.placed(line->to) - panel.plane.placed(line->from)).normalized();
    const Vector3 origin = panel.plane.placed(line->at(0.5));
    // What the two take up of each other, for a right angle or a slight kink alike.
    const double sine = sineBetween(panel.plane.normal, other.plane.normal);
    const double cosine = std::abs(panel.plane.normal.dot(other.plane.normal));
    const auto halfWidthOf = [&](const Panel& crossing, const Panel& crossed) {
        return (crossing.thickness / 2 + std::abs(crossing.eccentricity) + cosine * crossed.thickness / 2) /
               std::max(sine, 0.5);
    };
    const Plane frame{origin, along, other.plane.normal.cross(along), other.plane.normal};
    const double band = halfWidthOf(panel, other) + tolerance;
    Interval extent;
    for (const Segment& edge : edgesOf(other.outline)) {
        const Segment seen{frame.flat(other.plane.placed(edge.from)), frame.flat(other.plane.placed(edge.to))};
        const Interval shares = sharesInside(seen, {Vector2(-line->length(), -band), Vector2(line->length(), band)});
        if (shares.empty()) continue;
        extent.include(seen.at(shares.low).x());
        extent.include(seen.at(shares.high).x());
    }
    if (extent.empty() || extent.size() < weldDistance) return std::nullopt;
    const Segment seam{panel.plane.flat(origin + extent.low * along), panel.plane.flat(origin + extent.high * along)};
    return Rail{seam, halfWidthOf(other, panel), seam};
}

/// A slab that ends flush with a column is no cantilever, though a narrower beam may lie between the two.
void addColumnsUnderBeams(std::vector<Guides>& guides, const Structure& structure, const Contacts& contacts,
                          const Nodes& nodes, const JointPool& joints) {
    constexpr double widestColumn = 1.5;
    for (const Node& node : nodes.all) {
        const Bar& column = structure.bars[node.stops.front().bar];
        if (!column.isPlumb() || column.role != Role::Column || column.isBearing ||
            column.bounds.sizes().maxCoeff() > widestColumn)
            continue;
        std::set<std::size_t> panels;
        for (const Stop& stop : node.stops)
            panels.insert(contacts.panelsAlong[stop.bar].begin(), contacts.panelsAlong[stop.bar].end());
        for (const std::size_t index : panels)
            if (const Panel& panel = structure.panels[index]; !panel.stands() && !node.panels.contains(index))
                guides[index].posts.push_back({&column, panel.plane.flat(joints[node.joint])});
    }
}

class Snapper {
public:
    Snapper(const Panel& panel, const Guides& guides, double tolerance)
        : m_panel(panel), m_guides(guides), m_tolerance(tolerance) {}

    [[nodiscard]] Loop snapped(const Loop& loop) const {
        std::vector<Side> sides;
        for (const Segment& edge : edgesOf({loop}))
            sides.push_back(sideOf(edge));
        Loop corners;
        for (std::size_t i = 0; i < loop.size(); ++i) {
            corners.push_back(cornerOf(loop[i], sides[(i + loop.size() - 1) % loop.size()], sides[i]));
            corners.insert(corners.end(), sides[i].stops.begin(), sides[i].stops.end());
        }
        return corners;
    }

private:
    /// Where an edge goes.
    struct Side {
        Segment line;
        bool moved = false;
        /// The joints of the posts between its corners.
        std::vector<Vector2> stops;
    };

    [[nodiscard]] std::optional<Segment> railLineOf(const Segment& edge) const {
        const Vector2 along = edge.direction();
        const Rail* best = nullptr;
        double longest = 0;
        double covered = 0;
        for (const Rail& rail : m_guides.rails) {
            if (rail.line.length() < weldDistance || std::abs(cross(along, rail.middle.direction())) > 0.1 ||
                std::abs(cross(along, rail.line.direction())) > 0.1)
                continue;
            const auto [first, last] =
                std::minmax({along.dot(rail.middle.from - edge.from), along.dot(rail.middle.to - edge.from)});
            const Interval shared{std::max(0.0, first), std::min(edge.length(), last)};
            const Vector2 point = edge.from + shared.middle() * along;
            if (shared.size() <= 0 || (point - projected(point, rail.middle)).norm() > rail.halfWidth + m_tolerance)
                continue;
            covered += shared.size();
            if (shared.size() > longest) std::tie(best, longest) = std::pair(&rail, shared.size());
        }
        return best != nullptr && covered > 0.25 * edge.length() ? std::optional(best->line) : std::nullopt;
    }

    [[nodiscard]] Side sideOf(const Segment& edge) const {
        if (const std::optional<Segment> line = railLineOf(edge)) return {*line, true};
        std::map<double, Vector2> stops;
        Interval shifts;
        const Vector2 sideways = edge.direction().unitOrthogonal();
        for (const Post& post : m_guides.posts) {
            const Interval shares = sharesInFootprint(edge, m_panel, *post.bar, m_tolerance);
            if (shares.empty()) continue;
            shifts.include(sideways.dot(post.joint - edge.from));
            if (shares.low > 0 && shares.high < 1) stops.emplace(shares.low, post.joint);
        }
        if (shifts.empty()) return {edge};
        Side side{{edge.from + shifts.middle() * sideways, edge.to + shifts.middle() * sideways}, true};
        for (const auto& [share, joint] : stops)
            side.stops.push_back(joint);
        return side;
    }

    [[nodiscard]] Vector2 cornerOf(const Vector2& corner, const Side& before, const Side& after) const {
        for (const Post& post : m_guides.posts)
            if (!sharesInFootprint({corner, corner}, m_panel, *post.bar, m_tolerance).empty()) return post.joint;
        if (!before.moved && !after.moved) return corner;
        if (std::abs(cross(before.line.direction(), after.line.direction())) > 0.2)
            return before.line.at(meetingShare(before.line, after.line).value_or(1));
        return projected(corner, after.moved ? after.line : before.line);
    }

    const Panel& m_panel;
    const Guides& m_guides;
    double m_tolerance;
};

} // namespace

std::vector<Region> snappedOutlines(const Structure& structure, const Contacts& contacts, const Nodes& nodes,
                                    const std::vector<Link>& links, const JointPool& joints, double tolerance) {
    const std::vector<Panel>& panels = structure.panels;
    std::vector<Guides> guides(panels.size());
    for (const Link& link : links)
        for (const std::size_t panel : contacts.panelsAlong[link.bar])
            guides[panel].rails.push_back(railOf(link, structure.bars[link.bar], panels[panel].plane, joints));
    for (const Contact& contact : contacts.all) {
        if (!contact.panel) continue;
        const Stop stop = std::ranges::min(nodes.onBar[contact.bar], {},
                                           [&](const Stop& other) { return std::abs(other.at - contact.station.at); });
        const Panel& panel = panels[*contact.panel];
        guides[*contact.panel].posts.push_back(
            {&structure.bars[contact.bar], panel.plane.flat(joints[nodes.all[stop.node].joint])});
    }
    addColumnsUnderBeams(guides, structure, contacts, nodes, joints);
    BoxIndex index;
    for (const Panel& panel : panels)
        index.add(panel.bounds());
    std::vector<Region> outlines;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        for (const std::size_t other : index.near(panels[i].bounds(), tolerance))
            if (const std::optional<Rail> rail = railOf(panels[other], panels[i], tolerance))
                guides[i].rails.push_back(*rail);
        Region outline;
        for (const Loop& loop : panels[i].outline) {
            // A loop that has turned inside out has closed up.
            Loop snapped = Snapper(panels[i], guides[i], tolerance).snapped(loop);
            if (momentsOf({snapped}).area * momentsOf({loop}).area > 0) outline.push_back(std::move(snapped));
        }
        outlines.push_back(simplified(outline));
    }
    return outlines;
}

} // namespace soffit::frame
