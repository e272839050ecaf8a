#include "core/frame/parts/vault.h"

#include <algorithm>
#include <numbers>

namespace soffit::frame {
namespace {

constexpr double degree = std::numbers::pi / 180;

/// The level direction in which none of its faces slopes.
std::optional<Vector3> barrelAxisOf(const Solid& solid) {
    Eigen::Matrix2d slopes = Eigen::Matrix2d::Zero();
    for (const Facet& facet : solid.facets())
        if (std::abs(facet.normal.z()) > 0.2)
            slopes += facet.area * facet.normal.head<2>() * facet.normal.head<2>().transpose();
    if (!(slopes.determinant() < 0.01 * slopes.trace() * slopes.trace())) return std::nullopt;
    const double steepest = std::atan2(2 * slopes(0, 1), slopes(0, 0) - slopes(1, 1)) / 2;
    return Vector3(-std::sin(steepest), std::cos(steepest), 0);
}

std::optional<Segment> onlyCut(const Segment& line, const Region& ring) {
    const std::vector<Segment> cuts = clipped(line, ring, 0);
    return cuts.size() == 1 ? std::optional(cuts.front()) : std::nullopt;
}

/// Of the circle through three points of the ring's middle line. Empty unless that bulges upwards.
std::optional<Vector2> centreOf(const Region& ring, const Vector2& chord, const Vector2& up) {
    Interval along;
    for (const Vector2& corner : ring.front())
        along.include(chord.dot(corner));
    std::vector<Vector2> points;
    for (const double share : {0.1, 0.5, 0.9}) {
        const Vector2 foot = std::lerp(along.low, along.high, share) * chord;
        const std::optional<Segment> cut = onlyCut({foot - along.size() * up, foot + along.size() * up}, ring);
        if (!cut) return std::nullopt;
        points.push_back(cut->at(0.5));
    }
    const Vector2 a = points[0] - points[1];
    const Vector2 b = points[2] - points[1];
    if (-up.dot(a + b) < 0.02 * along.size()) return std::nullopt;
    const Vector2 weighted = a.squaredNorm() * b - b.squaredNorm() * a;
    return points[1] + Vector2(weighted.y(), -weighted.x()) / (2 * cross(a, b));
}

/// The ring's middle line, and the thickness of each stretch of it.
struct Spine {
    std::vector<Vector2> points;
    std::vector<double> thicknesses;
};

std::optional<Spine> spineOf(const Region& ring) {
    const Vector2 chord = lengthwiseOf(ring.front());
    const Vector2 up = chord.unitOrthogonal().y() < 0 ? Vector2(-chord.unitOrthogonal()) : chord.unitOrthogonal();
    const std::optional<Vector2> centre = centreOf(ring, chord, up);
    if (!centre) return std::nullopt;
    Interval sweep;
    Interval radii;
    for (const Vector2& corner : ring.front()) {
        sweep.include(std::atan2(chord.dot(corner - *centre), up.dot(corner - *centre)));
        radii.include((corner - *centre).norm());
    }
    if (sweep.size() < 30 * degree) return std::nullopt;
    const int count = std::max(4, static_cast<int>(std::ceil(sweep.size() / (10 * degree))));
    // Through the middle of each stretch, and between them.
    std::vector<Segment> cuts;
    for (int i = 1; i < 2 * count; ++i) {
        const double angle = std::lerp(sweep.low, sweep.high, 0.5 * i / count);
        const Vector2 outwards = std::sin(angle) * chord + std::cos(angle) * up;
        const std::optional<Segment> cut = onlyCut({*centre, *centre + 2 * radii.high * outwards}, ring);
        if (!cut) return std::nullopt;
        cuts.push_back(*cut);
    }
    const auto endBeyond = [&](const Segment& last, const Segment& before) {
        const Vector2 from = last.at(0.5);
        const Vector2 outwards = 2 * last.direction() * last.direction().dot(before.direction()) - before.direction();
        const Vector2 next = *centre + (2 * (from - *centre).norm() - (before.at(0.5) - *centre).norm()) * outwards;
        const std::vector<Segment> rest = clipped({from, from + 2 * (next - from)}, ring, 0);
        return rest.empty() ? from : rest.front().to;
    };
    Spine spine{{endBeyond(cuts[0], cuts[1])}};
    for (std::size_t i = 0; i < cuts.size(); i += 2) {
        spine.points.push_back(i + 1 < cuts.size() ? cuts[i + 1].at(0.5) : endBeyond(cuts[i], cuts[i - 1]));
        const Vector2 along = (spine.points.back() - spine.points[i / 2]).normalized();
        spine.thicknesses.push_back(std::abs(cross(along, cuts[i].to - cuts[i].from)));
    }
    const auto [thinnest, thickest] = std::ranges::minmax(spine.thicknesses);
    return thickest < 3 * thinnest && thickest < radii.high / 2 ? std::optional(spine) : std::nullopt;
}

/// An end, unless the line clearly falls towards it.
std::size_t crownOf(const Spine& spine) {
    const auto highest = std::ranges::max_element(spine.points, {}, [](const Vector2& point) { return point.y(); });
    const double level = highest->y() - spine.thicknesses.front() / 10;
    if (spine.points.back().y() > level) return spine.points.size() - 1;
    return spine.points.front().y() > level ? 0 : highest - spine.points.begin();
}

} // namespace

std::vector<Bar> vaultOf(const Solid& solid, const SectionGauge& gauge) {
    const std::optional<Vector3> axis = barrelAxisOf(solid);
    if (!axis) return {};
    const Plane plane = Plane::through(solid.bounds().center(), *axis);
    const Region ring = solid.slice(plane);
    const std::optional<Spine> spine = ring.size() == 1 ? spineOf(ring) : std::nullopt;
    if (!spine) return {};
    const auto widthAt = [&](const Vector2& point) { return solid.passage(plane.placed(point), *axis).span; };
    const std::size_t count = spine->thicknesses.size();
    const Interval width = widthAt(spine->points[count / 2]);
    if (width.empty()) return {};
    const auto pointAt = [&](std::size_t i) {
        return Vector3(plane.placed(spine->points[i]) + width.middle() * *axis);
    };
    const std::size_t crown = crownOf(*spine);
    std::vector<Bar> bars;
    for (std::size_t step = 0; step < count; ++step) {
        const bool isSecondLeg = step >= crown;
        const std::size_t i = isSecondLeg ? count - 1 - (step - crown) : step;
        const Vector3 from = pointAt(isSecondLeg ? i + 1 : i);
        const Vector3 to = pointAt(isSecondLeg ? i : i + 1);
        const double depth = spine->thicknesses[i];
        const auto placed = gauge.measure({{{0, 0}, {width.size(), 0}, {width.size(), depth}, {0, depth}}});
        if (!placed || (to - from).norm() < 1e-3) return {};
        Bar& bar = bars.emplace_back(barBetween(from, to, *placed, Plane::through(from, (to - from).normalized())));
        bar.continues = step != 0 && step != crown;
        bar.leg = isSecondLeg ? 1 : 0;
    }
    const double volume = solid.volume().value_or(momentsOf(ring).area * width.size());
    return std::abs(volumeOf(bars) / volume - 1) < 0.1 ? bars : std::vector<Bar>();
}

} // namespace soffit::frame
