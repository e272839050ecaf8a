#include "core/parametric/sketches/section.h"

#include <algorithm>
#include <numbers>

namespace soffit::parametric {
using geometry::cross;
namespace {

constexpr double sameCorner = 1e-6;

struct Arc {
    Vector2 centre;
    /// From the centre to the start.
    Vector2 arm;

    Arc(const Corner& from, const Vector2& to) {
        const Vector2 chord = to - from.point;
        centre = from.point + (chord + Vector2(-chord.y(), chord.x()) / std::tan(from.sweep / 2)) / 2;
        arm = from.point - centre;
    }
    [[nodiscard]] Vector2 at(double turn) const { return centre + Eigen::Rotation2Dd(turn) * arm; }
};

template <class Visit>
void forEachStretch(const Contour& contour, const Visit& visit) {
    for (std::size_t i = 0; i < contour.size(); ++i)
        visit(contour[i], contour[(i + 1) % contour.size()].point);
}

/// Of 1, p and p pᵀ over an area.
struct Integrals {
    double area = 0;
    Vector2 first = Vector2::Zero();
    Eigen::Matrix2d second = Eigen::Matrix2d::Zero();

    /// Between the origin and a chord.
    void addTriangle(const Vector2& a, const Vector2& b) {
        const double own = cross(a, b) / 2;
        area += own;
        first += own * (a + b) / 3;
        second += own / 12 * (a * a.transpose() + b * b.transpose() + (a + b) * (a + b).transpose());
    }

    /// Between a chord and its arc, whose half angle is h. From the centre, u points to the arc's middle.
    void addSegment(const Arc& arc, double sweep) {
        const double h = std::abs(sweep) / 2;
        const double r = arc.arm.norm();
        const double sine = std::sin(h);
        const double lens = h - sine * std::cos(h);
        const double skew = 2 * std::pow(sine, 3) * std::cos(h);
        const Vector2 u = (arc.at(sweep / 2) - arc.centre).normalized();
        const Vector2 v(-u.y(), u.x());
        const double side = sweep > 0 ? 1 : -1;
        const double own = side * r * r * lens;
        const Vector2 moment = side * 2 / 3 * std::pow(r * sine, 3) * u;
        const Vector2& c = arc.centre;
        area += own;
        first += moment + own * c;
        second += side * std::pow(r, 4) / 12 *
                      (3 * (lens + skew) * u * u.transpose() + (3 * lens - skew) * v * v.transpose()) +
                  moment * c.transpose() + c * moment.transpose() + own * c * c.transpose();
    }
};

double areaOf(const Contour& contour) {
    return propertiesOf({contour}).area;
}

double distanceToEdge(const Vector2& point, const Vector2& a, const Vector2& b) {
    const double share = std::clamp((point - a).dot(b - a) / (b - a).squaredNorm(), 0.0, 1.0);
    return (a + share * (b - a) - point).norm();
}

std::optional<Vector2> meetingOf(const Vector2& a, const Vector2& b, const Vector2& c, const Vector2& d) {
    if (((a.cwiseMin(b) - c.cwiseMax(d)).array() > sameCorner).any() ||
        ((c.cwiseMin(d) - a.cwiseMax(b)).array() > sameCorner).any())
        return std::nullopt;
    for (const auto& [point, from, to] : {std::tie(a, c, d), std::tie(b, c, d), std::tie(c, a, b), std::tie(d, a, b)})
        if (distanceToEdge(point, from, to) < sameCorner) return point;
    const double before = cross(b - a, c - a);
    const double after = cross(b - a, d - a);
    if (before * after >= 0 || cross(d - c, a - c) * cross(d - c, b - c) >= 0) return std::nullopt;
    return c + before / (before - after) * (d - c);
}

void checkShape(const Section& section, const Text& where) {
    const Text remedy("Check the thicknesses against the depth and the width.");
    const geometry::Polygon polygon = polygonOf(section, 2e-4);
    if (const std::optional<Vector2> at = findCrossing(polygon)) {
        const Vector2 shown = (*at * 1e3).array().round() / 1e3;
        throw Refusal(
            {},
            Text("The section crosses itself %1, near y = %2 m, z = %3 m.").arg(where).arg(shown.x()).arg(shown.y()),
            remedy);
    }
    for (std::size_t i = 0; i < section.size(); ++i)
        if (polygon.size() < section.size() || !(areaOf(section[i]) * (i == 0 ? 1 : -1) > 1e-10))
            throw Refusal({}, Text("The section or one of its holes has no area %1, or is inside out.").arg(where),
                          remedy);
    for (std::size_t hole = 1; hole < polygon.size(); ++hole)
        for (std::size_t other = 0; other < polygon.size(); ++other)
            if (other != hole && encloses(polygon[other], polygon[hole].front()) != (other == 0))
                throw Refusal(
                    {}, Text("The section falls apart %1: a loop lies outside its outline, or in a hole.").arg(where),
                    Text("A section is one outline, with holes inside it."));
}

} // namespace

Circuits::Circuits(const Sketch& sketch) {
    const std::vector<std::size_t> joints = jointsOf(sketch);
    std::vector<Edge> left = sketch.edges;
    std::erase_if(left, [](const Edge& edge) { return edge.isConstruction; });
    if (left.empty()) throw Refusal({}, Text("The section has no outline."), Text("Draw one with lines and arcs."));
    std::vector<int> ends(joints.size());
    for (const Edge& edge : left)
        ++ends[joints[edge.start]], ++ends[joints[edge.end]];
    for (std::size_t point = 0; point < ends.size(); ++point) {
        if (ends[point] == 1)
            throw Refusal({}, Text("The section is open at %1.").arg(pointName(point)),
                          Text("Draw on from there, or make it coincident with the end of another edge."));
        if (ends[point] > 2)
            throw Refusal({}, Text("More than two edges meet at %1.").arg(pointName(point)),
                          Text("Delete one, or make it a construction line."));
    }
    while (!left.empty()) {
        Circuit& circuit = m_circuits.emplace_back();
        std::size_t at = joints[left.front().start];
        const auto goesOn = [&](const Edge& edge) { return joints[edge.start] == at || joints[edge.end] == at; };
        for (auto next = left.begin(); next != left.end(); next = std::ranges::find_if(left, goesOn)) {
            circuit.push_back({*next, joints[next->start] != at});
            at = joints[circuit.back().isBackwards ? next->start : next->end];
            left.erase(next);
        }
    }
    const auto area = [&](const Circuit& circuit) { return areaOf(contourOf(circuit, sketch.points)); };
    std::iter_swap(m_circuits.begin(),
                   std::ranges::max_element(m_circuits, {}, [&](const Circuit& one) { return std::abs(area(one)); }));
    for (Circuit& circuit : m_circuits) {
        if ((area(circuit) > 0) == (&circuit == m_circuits.data())) continue;
        std::ranges::reverse(circuit);
        for (Step& step : circuit)
            step.isBackwards = !step.isBackwards;
    }
}

Contour Circuits::contourOf(const Circuit& circuit, std::span<const Vector2> points) {
    Contour contour;
    for (const auto& [edge, isBackwards] : circuit) {
        const double half = sweepOf(edge, points) / (isBackwards ? -2 : 2);
        contour.push_back({points[isBackwards ? edge.end : edge.start], half});
        if (edge.centre) contour.push_back({pointAlong(edge, points, 0.5), half});
    }
    return contour;
}

Section Circuits::sectionWith(std::span<const Vector2> points, const Text& where) const {
    Section section;
    for (const Circuit& circuit : m_circuits)
        section.push_back(contourOf(circuit, points));
    checkShape(section, where);
    return section;
}

SectionProperties propertiesOf(const Section& section) {
    SectionProperties properties;
    Integrals sum;
    for (const Contour& contour : section)
        forEachStretch(contour, [&](const Corner& from, const Vector2& to) {
            sum.addTriangle(from.point, to);
            properties.bounds.extend(from.point);
            if (from.sweep == 0) return;
            const Arc arc(from, to);
            sum.addSegment(arc, from.sweep);
            for (const Vector2& side : {Vector2(1, 0), Vector2(0, 1), Vector2(-1, 0), Vector2(0, -1)})
                if (const double turn = std::atan2(cross(arc.arm, side), arc.arm.dot(side));
                    turn / from.sweep > 0 && turn / from.sweep < 1)
                    properties.bounds.extend(arc.at(turn));
        });
    properties.area = sum.area;
    properties.centroid = sum.first / sum.area;
    const Eigen::Matrix2d central = sum.second - sum.first * properties.centroid.transpose();
    std::tie(properties.iz, properties.iy, properties.iyz) = std::tuple(central(0, 0), central(1, 1), central(0, 1));
    return properties;
}

ChordCounts chordCountsFor(const Section& section, double deviation) {
    // However small the circle, its chords lose less than 0.3 percent of its area.
    constexpr double widestChord = std::numbers::pi / 24;
    ChordCounts counts;
    for (const Contour& contour : section)
        forEachStretch(contour, [&](const Corner& from, const Vector2& to) {
            if (from.sweep == 0) return counts.push_back(1);
            const double turn = std::min(widestChord, std::sqrt(8 * deviation / Arc(from, to).arm.norm()));
            counts.push_back(static_cast<int>(std::ceil(std::abs(from.sweep) / turn * (1 - 1e-9))));
        });
    return counts;
}

geometry::Polygon polygonOf(const Section& section, const ChordCounts& counts) {
    geometry::Polygon polygon;
    auto count = counts.begin();
    for (const Contour& contour : section) {
        forEachStretch(contour, [&](const Corner& from, const Vector2& to) {
            polygon.items.push_back(from.point);
            for (int i = 1; i < *count; ++i)
                polygon.items.push_back(Arc(from, to).at(from.sweep * i / *count));
            ++count;
        });
        polygon.endLoop(1);
    }
    return polygon;
}

geometry::Polygon polygonOf(const Section& section, double deviation) {
    const geometry::Polygon all = polygonOf(section, chordCountsFor(section, deviation));
    geometry::Polygon distinct;
    for (std::size_t loop = 0; loop < all.size(); ++loop) {
        const std::span<const Vector2> points = all[loop];
        for (std::size_t i = 0; i < points.size(); ++i)
            if ((points[i] - points[(i + 1) % points.size()]).norm() > sameCorner) distinct.items.push_back(points[i]);
        distinct.endLoop();
    }
    return distinct;
}

bool encloses(std::span<const Vector2> loop, const Vector2& point) {
    bool isInside = false;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Vector2& a = loop[i];
        const Vector2& b = loop[(i + 1) % loop.size()];
        if ((a.y() > point.y()) != (b.y() > point.y()) && (cross(b - a, point - a) > 0) == (b.y() > a.y()))
            isInside = !isInside;
    }
    return isInside;
}

std::optional<Vector2> findCrossing(const geometry::Polygon& polygon) {
    const std::vector<Vector2>& points = polygon.items;
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    for (std::size_t loop = 0; loop < polygon.size(); ++loop)
        for (std::size_t i = polygon.beginOf(loop); i < polygon.ends[loop]; ++i)
            edges.emplace_back(i, i + 1 < polygon.ends[loop] ? i + 1 : polygon.beginOf(loop));
    const auto leftOf = [&](const auto& edge) { return std::min(points[edge.first].x(), points[edge.second].x()); };
    std::ranges::sort(edges, {}, leftOf);
    for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
        const auto [a, b] = *edge;
        const double right = std::max(points[a].x(), points[b].x()) + sameCorner;
        for (auto other = edge + 1; other != edges.end() && leftOf(*other) < right; ++other)
            if (const auto [c, d] = *other; b != c && d != a)
                if (std::optional<Vector2> meeting = meetingOf(points[a], points[b], points[c], points[d]))
                    return meeting;
    }
    return std::nullopt;
}

} // namespace soffit::parametric
