#include "core/frame/joining/touching.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// The sine of about 15 degrees.
constexpr double parallelSine = 0.26;

} // namespace

double sineBetween(const Vector3& first, const Vector3& second) {
    return first.cross(second).norm();
}

bool areParallel(const Bar& first, const Bar& second) {
    return sineBetween(first.axis, second.axis) < parallelSine;
}

Station stationOn(const Bar& bar, const Bar& other) {
    const double cosine = bar.axis.dot(other.axis);
    const double sine = sineBetween(bar.axis, other.axis);
    const Vector3 acrossOther = (bar.axis - cosine * other.axis) / sine;
    const Vector3 acrossBar = (other.axis - cosine * bar.axis) / sine;
    const double offCentre = std::abs(acrossOther.dot(other.box(0, 0).centre - other.start));
    return {acrossOther.dot(other.start - bar.start) / sine,
            (other.halfWidth(acrossOther) + offCentre + std::abs(cosine) * bar.halfWidth(acrossBar)) / sine};
}

bool liesAlong(const Bar& bar, const Panel& panel, double tolerance) {
    const Plane& plane = panel.plane;
    if (std::abs(bar.axis.dot(plane.normal)) >= parallelSine) return false;
    const double halfDepth = bar.halfWidth(plane.normal);
    const double halfWidth = bar.halfWidth(plane.normal.cross(bar.axis).normalized());
    // A bar that only butts against the edge would touch with its end.
    const double clear = std::min(2 * (halfWidth + tolerance), bar.length / 2);
    const int steps = std::clamp(static_cast<int>(bar.length / 0.5), 4, 200);
    for (int step = 0; step <= steps; ++step) {
        const double station = std::lerp(clear, bar.length - clear, 1.0 * step / steps);
        const Vector3 centre = bar.box(station, station).centre;
        const double height = plane.heightOf(centre);
        if (panel.facesAt(plane.flat(centre)).overlap({height - halfDepth, height + halfDepth}) >= -tolerance &&
            reaches(panel.outline, plane.flat(centre), halfWidth + tolerance))
            return true;
    }
    return false;
}

std::optional<Station> crossingOf(const Bar& bar, const Panel& panel, double tolerance) {
    const Plane& plane = panel.plane;
    const double rise = bar.axis.dot(plane.normal);
    if (std::abs(rise) < parallelSine) return std::nullopt;
    const Vector2 point = plane.flat(bar.at((panel.eccentricity - plane.heightOf(bar.start)) / rise));
    const Interval faces = panel.facesAt(point);
    const Station station{(faces.middle() - plane.heightOf(bar.start)) / rise,
                          (faces.size() / 2 + bar.halfWidth(plane.normal)) / std::abs(rise)};
    if (station.span().overlap({0, bar.length}) < -tolerance) return std::nullopt;
    const auto cutsSection = [&](const Segment& edge) {
        return !sharesInFootprint(edge, panel, bar, tolerance).empty();
    };
    const bool touches = contains(panel.outline, point) || std::ranges::any_of(edgesOf(panel.outline), cutsSection);
    return touches ? std::optional(station) : std::nullopt;
}

Interval sharesInFootprint(const Segment& edge, const Panel& panel, const Bar& bar, double tolerance) {
    const Vector2 margin = Vector2::Constant(tolerance);
    if (bar.isBearing && panel.stands()) {
        const Vector2 half(bar.halfWidth(panel.plane.u), bar.length / 2);
        const Vector2 centre = panel.plane.flat(bar.box().centre);
        return sharesInside(edge, {centre - half - margin, centre + half + margin});
    }
    const Plane section = bar.sectionPlane();
    const auto seenAlongBar = [&](const Vector2& point) {
        return section.flat(panel.plane.placed(point) + panel.eccentricity * panel.plane.normal);
    };
    return sharesInside({seenAlongBar(edge.from), seenAlongBar(edge.to)},
                        {bar.bounds.min() - margin, bar.bounds.max() + margin});
}

} // namespace soffit::frame
