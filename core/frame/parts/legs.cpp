#include "core/frame/parts/legs.h"

#include <algorithm>

namespace soffit::frame {
namespace {

struct Edge {
    Vector3 from;
    Vector3 to;

    [[nodiscard]] double length() const { return (to - from).norm(); }
    [[nodiscard]] Vector3 middle() const { return (from + to) / 2; }
};

/// Where its faces meet at an angle, the longest first.
std::vector<Edge> creasesOf(const Solid& solid) {
    std::map<std::array<double, 6>, Vector3> normals;
    std::vector<Edge> creases;
    for (const Facet& facet : solid.facets()) {
        for (std::size_t i = 0; i < 3 && facet.area > 0; ++i) {
            const Vector3& a = facet.corners[i];
            const Vector3& b = facet.corners[(i + 1) % 3];
            normals[{a.x(), a.y(), a.z(), b.x(), b.y(), b.z()}] = facet.normal;
            const auto twin = normals.find({b.x(), b.y(), b.z(), a.x(), a.y(), a.z()});
            if (twin != normals.end() && twin->second.dot(facet.normal) < 0.995) creases.push_back({a, b});
        }
    }
    std::ranges::stable_sort(creases, std::greater(), &Edge::length);
    return creases;
}

/// The outline on which the plane's origin lies, with its holes.
Region sliceAtOrigin(const Solid& solid, const Plane& plane) {
    const Region whole = solid.slice(plane);
    const auto outline = std::ranges::find_if(
        whole, [](const Loop& loop) { return momentsOf({loop}).area > 0 && reaches({loop}, Vector2::Zero(), 1e-4); });
    if (outline == whole.end()) return {};
    Region slice{*outline};
    for (const Loop& loop : whole)
        if (momentsOf({loop}).area < 0 && contains({*outline}, loop.front())) slice.push_back(loop);
    return slice;
}

/// The leg that has this edge. Its ends are the mean of those of all its edges, which is the middle of a mitre.
std::optional<Bar> legAlong(const Edge& edge, const Solid& solid, const std::vector<Edge>& creases,
                            const SectionGauge& gauge) {
    const Vector3 axis = tidied((edge.to - edge.from).normalized());
    // Off the middle, where the legs of a cross meet.
    const Plane plane = Plane::through(edge.from + 0.31 * (edge.to - edge.from), axis);
    const Region slice = sliceAtOrigin(solid, plane);
    if (slice.empty() || boundsOf(slice).sizes().maxCoeff() > 2 * edge.length()) return std::nullopt;
    Interval starts;
    Interval ends;
    std::size_t count = 0;
    for (const Edge& other : creases) {
        const auto [low, high] = std::minmax({plane.heightOf(other.from), plane.heightOf(other.to)});
        if (low > 0 || high < 0 || high - low < 0.9999 * other.length() ||
            !reaches(slice, plane.flat(other.from), 1e-3))
            continue;
        starts.include(low);
        ends.include(high);
        ++count;
    }
    const std::optional<PlacedSection> placed = count < 3 ? std::nullopt : gauge.measure(slice);
    if (!placed) return std::nullopt;
    const Vector3 centroid = plane.placed(placed->centroid);
    // An edge may stop early, at a leg that branches off.
    const double mitre = placed->bounds.sizes().maxCoeff() / 2;
    return barBetween(centroid + std::min(starts.middle(), starts.low + mitre) * axis,
                      centroid + std::max(ends.middle(), ends.high - mitre) * axis, *placed, plane);
}

} // namespace

std::vector<Bar> legsOf(const Solid& solid, const SectionGauge& gauge) {
    constexpr int mostTries = 200;
    const std::optional<double> volume = solid.volume();
    if (!volume) return {};
    const std::vector<Edge> creases = creasesOf(solid);
    std::vector<Bar> legs;
    int tries = 0;
    for (const Edge& edge : creases) {
        const auto covers = [&](const Bar& leg) {
            const TurnedBox box = leg.box();
            const double mitre = leg.axis.cross(edge.to - edge.from).norm() > 0.5 * edge.length()
                                     ? box.halfSizes.head<2>().maxCoeff()
                                     : 0;
            const Vector3 beyond = (box.axes.transpose() * (edge.middle() - box.centre)).cwiseAbs() - box.halfSizes;
            return beyond.head<2>().maxCoeff() < 1e-3 && beyond.z() < mitre + 1e-3 && edge.length() < 2 * leg.length &&
                   (mitre == 0 || edge.length() < 4 * mitre);
        };
        if (std::ranges::any_of(legs, covers)) continue;
        if (++tries > mostTries) break;
        if (std::optional<Bar> leg = legAlong(edge, solid, creases, gauge)) {
            leg->leg = legs.size();
            legs.push_back(std::move(*leg));
        }
    }
    return legs.size() > 1 && std::abs(volumeOf(legs) / *volume - 1) < 0.05 ? legs : std::vector<Bar>();
}

} // namespace soffit::frame
