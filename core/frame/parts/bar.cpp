#include "core/frame/parts/bar.h"

#include "core/frame/parts/legs.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace soffit::frame {
namespace {

/// The direction in which its surface spreads most, and whether it spreads clearly more there than in any other.
std::pair<Vector3, bool> spreadOf(const Solid& solid) {
    Eigen::Matrix3d second = Eigen::Matrix3d::Zero();
    Vector3 first = Vector3::Zero();
    double area = 0;
    for (const Facet& facet : solid.facets()) {
        for (std::size_t i = 0; i < 3; ++i) {
            const Vector3 point = (facet.corners[i] + facet.corners[(i + 1) % 3]) / 2 - solid.bounds().center();
            second += facet.area * point * point.transpose();
            first += facet.area * point;
            area += facet.area;
        }
    }
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
    solver.computeDirect(second - first * first.transpose() / area);
    return {solver.eigenvectors().col(2), solver.eigenvalues()[2] > 3 * solver.eigenvalues()[1]};
}

/// The area of the faces that run along a direction.
double sideArea(const Solid& solid, const Vector3& direction) {
    double area = 0;
    for (const Facet& facet : solid.facets())
        if (std::abs(facet.normal.dot(direction)) < 5e-4) area += facet.area;
    return area;
}

/// The directions of its longest edges, each once.
std::vector<Vector3> edgeDirections(const Solid& solid, const std::function<bool(const Vector3&)>& isWanted) {
    constexpr std::size_t most = 200;
    std::vector<Vector3> edges;
    for (const Facet& facet : solid.facets())
        for (std::size_t i = 0; i < 3 && facet.area > 0; ++i)
            edges.emplace_back(facet.corners[(i + 1) % 3] - facet.corners[i]);
    std::ranges::stable_sort(edges, std::greater(), [](const Vector3& edge) { return edge.squaredNorm(); });
    std::vector<Vector3> directions;
    for (std::size_t i = 0; i < edges.size() && directions.size() < most; ++i) {
        const Vector3 direction = edges[i].normalized();
        const auto isSame = [&](const Vector3& known) { return known.cross(direction).norm() < 1e-4; };
        if (isWanted(direction) && std::ranges::none_of(directions, isSame)) directions.push_back(direction);
    }
    return directions;
}

Vector3 axisOf(const Solid& solid, Role role) {
    const auto [spread, isSlender] = spreadOf(solid);
    // A stub is no longer than it is wide, so only its role tells which way it runs.
    const auto isWanted = [&, along = spread, slender = isSlender](const Vector3& direction) {
        if (slender) return std::abs(direction.dot(along)) > 0.95;
        return role == Role::Brace || (std::abs(direction.z()) > 0.8) == (role == Role::Column);
    };
    Vector3 axis = !isSlender && role == Role::Column ? Vector3::UnitZ() : spread;
    double most = sideArea(solid, axis);
    for (const Vector3& direction : edgeDirections(solid, isWanted)) {
        const double area = sideArea(solid, direction);
        const bool fitsBetter = direction.cross(axis).norm() < 1e-3 ? area >= most : area > 1.01 * most;
        if (fitsBetter || !isWanted(axis)) std::tie(axis, most) = std::pair(direction, area);
    }
    return tidied(axis);
}

struct Slice {
    Plane plane;
    Region region;
    Moments moments;

    Slice(const Solid& solid, const Vector3& origin, const Vector3& normal)
        : plane(Plane::through(origin, normal)), region(solid.slice(plane)), moments(momentsOf(region)) {}

    [[nodiscard]] Vector3 centroid() const { return plane.placed(moments.centroid); }
    [[nodiscard]] bool isLike(const Slice& other) const {
        return std::abs(moments.area - other.moments.area) < 0.005 * moments.area &&
               (moments.centroid - other.moments.centroid).norm() < 0.02 * std::sqrt(moments.area);
    }
};

/// Through the middle of each of `count` equal lengths, where there is anything.
std::vector<Slice> slicesAlong(const Solid& solid, const Vector3& axis, int count) {
    const Interval extent = solid.extent(solid.bounds().center(), axis);
    std::vector<Slice> slices;
    slices.reserve(count);
    // Just off the middle, where modellers like to put a stiffener or a splice.
    for (int i = 0; i < count; ++i)
        slices.emplace_back(solid, solid.bounds().center() + (extent.low + extent.size() * (i + 0.4871) / count) * axis,
                            axis);
    std::erase_if(slices, [](const Slice& slice) { return slice.moments.area <= 0; });
    return slices;
}

/// The section that the solid has between its notches, holes and stiffeners. Null if it has no such section.
const Slice* usualSlice(const std::vector<Slice>& slices) {
    const auto likeness = [&](const Slice& slice) {
        return std::ranges::count_if(slices, [&](const Slice& other) { return slice.isLike(other); });
    };
    const Slice& usual = *std::ranges::max_element(
        slices, {}, [&](const Slice& slice) { return std::pair(likeness(slice), slice.moments.area); });
    const Box2 outline = boundsOf(usual.region);
    const Vector2 margin = 0.02 * outline.sizes();
    const auto sticksOut = [&](const Slice& slice) {
        return !Box2(outline.min() - margin, outline.max() + margin).contains(boundsOf(slice.region));
    };
    return likeness(usual) >= 0.55 * std::ssize(slices) && std::ranges::count_if(slices, sticksOut) <= 1 ? &usual
                                                                                                         : nullptr;
}

std::optional<Bar> barThrough(const Slice& slice, const Vector3& from, const Vector3& to, const SectionGauge& gauge) {
    const std::optional<PlacedSection> placed = gauge.measure(slice.region);
    if (!placed || (to - from).norm() < 1e-3) return std::nullopt;
    return barBetween(from, to, *placed, slice.plane);
}

/// How far the solid runs on from a slice. An end that is cut askew counts to where the line of centroids meets it.
double reachOf(const Solid& solid, const Slice& slice, const Vector3& outwards) {
    const double tip = solid.extent(slice.centroid(), outwards).high;
    const auto stationOf = [&](const Vector3& point) { return outwards.dot(point - slice.centroid()); };
    const auto isAtTip = [&](const Vector3& corner) { return stationOf(corner) > tip - 1e-6; };
    for (const Facet& cut : solid.facets()) {
        const double cosine = cut.normal.dot(outwards);
        if (!(std::abs(cosine) > 0.3) || std::ranges::none_of(cut.corners, isAtTip)) continue;
        double area = 0;
        for (const Facet& facet : solid.facets())
            if (facet.normal.cross(cut.normal).norm() < 1e-3 &&
                std::abs(cut.normal.dot(facet.corners[0] - cut.corners[0])) < 1e-3)
                area += facet.area * std::abs(cosine);
        return area > 0.95 * slice.moments.area ? cut.normal.dot(cut.corners[0] - slice.centroid()) / cosine : tip;
    }
    return tip;
}

/// Widens the bounds to all of the solid along the bar. A haunch meets its pier where it is deeper than its slice.
void enclose(Bar& bar, const Solid& solid) {
    const Plane plane = bar.sectionPlane();
    const Box2 own = bar.bounds;
    const auto include = [&](const Vector3& point) {
        // What is further off is another stretch of a curve.
        if (own.exteriorDistance(plane.flat(point)) < own.sizes().maxCoeff() / 2) bar.bounds.extend(plane.flat(point));
    };
    for (const Facet& facet : solid.facets()) {
        for (std::size_t i = 0; i < 3; ++i) {
            const Vector3& from = facet.corners[i];
            const Vector3& to = facet.corners[(i + 1) % 3];
            const double first = bar.stationOf(from);
            const double second = bar.stationOf(to);
            if (first >= 0 && first <= bar.length) include(from);
            for (const double end : {0.0, bar.length})
                if (first < end && second > end) include(from + (end - first) / (second - first) * (to - from));
        }
    }
}

/// A bar for each slice, on the line through their centroids.
std::vector<Bar> chainThrough(const Solid& solid, const std::vector<Slice>& slices, const SectionGauge& gauge) {
    const auto centroid = [&](std::size_t i) { return slices[std::min(i, slices.size() - 1)].centroid(); };
    const auto beyond = [&](std::size_t end, std::size_t inner) {
        const Vector3 outwards = (centroid(end) - centroid(inner)).normalized();
        const Interval passage = solid.passage(centroid(end), outwards).span;
        const Interval extent = solid.extent(centroid(end), slices[end].plane.normal);
        // The line of a hollow section's centroids runs through no material.
        const double rest = passage.high > 0 ? passage.high : end > inner ? extent.high : -extent.low;
        // A curve has bent away from that line by its end.
        const Slice last(solid, centroid(end) + 0.8 * rest * outwards, outwards);
        const bool isWhole = std::abs(last.moments.area / slices[end].moments.area - 1) < 0.3;
        return Vector3(centroid(end) + (isWhole ? Vector3((last.centroid() - centroid(end)) / 0.8) : rest * outwards));
    };
    std::vector<Bar> bars;
    Vector3 from = beyond(0, 1);
    for (std::size_t i = 0; i < slices.size(); ++i) {
        const Vector3 to = i + 1 < slices.size() ? Vector3((centroid(i) + centroid(i + 1)) / 2) : beyond(i, i - 1);
        // On a curve, the slice across the chord is oblique and so too large.
        const Slice square(solid, centroid(i), (to - from).normalized());
        const double share = square.moments.area / slices[i].moments.area;
        std::optional<Bar> bar = barThrough(share > 0.4 && share < 1 ? square : slices[i], from, to, gauge);
        if (!bar) return {};
        bar->continues = i > 0;
        enclose(*bar, solid);
        bars.push_back(*bar);
        from = to;
    }
    return bars;
}

/// Enough to follow a curve, and a steep taper in steps of about a sixth of its area.
int linkCountFor(const std::vector<Slice>& slices, double length) {
    const double size = boundsOf(slices[slices.size() / 2].region).sizes().minCoeff();
    double change = 0;
    for (std::size_t i = 1; i < slices.size(); ++i)
        change += std::abs(std::log(slices[i].moments.area / slices[i - 1].moments.area));
    return static_cast<int>(std::clamp(std::max(length / (2 * size), std::min(6 * change, length)), 3.0, 16.0));
}

/// Whether the slices have followed one member, and not cut across several or along one.
bool isOneLine(const std::vector<Slice>& slices, const std::vector<Bar>& bars) {
    if (bars.size() < 2) return !bars.empty();
    const auto isApart = [](const Slice& slice) {
        return std::ranges::count_if(slice.region, [](const Loop& loop) { return momentsOf({loop}).area > 0; }) > 1;
    };
    const auto isKink = [](const Bar& before, const Bar& after) { return before.axis.dot(after.axis) < 0.95; };
    return std::ranges::none_of(slices, isApart) && std::ranges::adjacent_find(bars, isKink) == bars.end();
}

} // namespace

Vector3 tidied(const Vector3& axis) {
    if (axis.head<2>().norm() < 2e-3) return Vector3::UnitZ();
    const double lead = std::abs(axis.z()) > 0.8 ? axis.z() : axis.x() + 0.9 * axis.y();
    return lead < 0 ? Vector3(-axis) : axis;
}

Bar barBetween(const Vector3& from, const Vector3& to, const PlacedSection& placed, const Plane& plane) {
    Vector3 axis = (to - from).normalized();
    if (tidied(axis) == Vector3::UnitZ() && axis.z() > 0) axis = Vector3::UnitZ();
    const Vector3 up = placed.depthDirection.x() * plane.u + placed.depthDirection.y() * plane.v;
    return Bar{.start = from,
               .axis = axis,
               .length = (to - from).norm(),
               .up = (up - up.dot(axis) * axis).normalized(),
               .section = placed.section,
               .bounds = placed.bounds};
}

double volumeOf(const std::vector<Bar>& bars) {
    double volume = 0;
    for (const Bar& bar : bars)
        volume += bar.section.area * bar.length;
    return volume;
}

TurnedBox Bar::box(double from, double to) const {
    Eigen::Matrix3d axes;
    axes << across(), up, axis;
    return {sectionPlane().placed(bounds.center()) + (from + to) / 2 * axis,
            axes,
            {bounds.sizes().x() / 2, bounds.sizes().y() / 2, std::abs(to - from) / 2}};
}

std::vector<Bar> barsOf(const Solid& solid, Role role, const SectionGauge& gauge) {
    constexpr int probes = 15;
    const Vector3 axis = axisOf(solid, role);
    const std::vector<Slice> slices = slicesAlong(solid, axis, probes);
    if (slices.size() < probes * 2 / 3) return {};
    std::vector<Bar> bars;
    if (const Slice* usual = usualSlice(slices)) {
        const Vector3 centroid = usual->centroid();
        const Interval extent{-reachOf(solid, *usual, -axis), reachOf(solid, *usual, axis)};
        if (const auto bar = barThrough(*usual, centroid + extent.low * axis, centroid + extent.high * axis, gauge))
            bars.push_back(*bar);
    } else {
        const int count = linkCountFor(slices, solid.extent(solid.bounds().center(), axis).size());
        const std::vector<Slice> links = slicesAlong(solid, axis, count);
        if (links.size() > 1) bars = chainThrough(solid, links, gauge);
    }
    if (!isOneLine(slices, bars))
        if (std::vector<Bar> legs = legsOf(solid, gauge); !legs.empty()) bars = std::move(legs);
    for (Bar& bar : bars)
        bar.role = role;
    return bars;
}

Bar bearingOf(const Solid& solid, Id element) {
    const Vector3 centre = solid.bounds().center();
    Loop plan;
    for (const Facet& facet : solid.facets())
        for (const Vector3& corner : facet.corners)
            plan.emplace_back((corner - centre).head<2>());
    const Vector2 along = lengthwiseOf(std::move(plan));
    Bar bearing{.role = Role::Column,
                .isBearing = true,
                .bearing = element,
                .axis = Vector3::UnitZ(),
                .length = solid.bounds().sizes().z(),
                .up = {along.x(), along.y(), 0}};
    const Interval across = solid.extent(centre, bearing.across());
    const Interval up = solid.extent(centre, bearing.up);
    const Vector2 half(across.size() / 2, up.size() / 2);
    bearing.start =
        centre + across.middle() * bearing.across() + up.middle() * bearing.up - bearing.length / 2 * bearing.axis;
    bearing.bounds = {-half, half};
    return bearing;
}

} // namespace soffit::frame
