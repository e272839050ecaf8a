#include "core/geometry/forms/curve.h"
#include "core/geometry/limits.h"

namespace soffit::geometry {

bool Ellipse::isCircle() const {
    const double allowed = 1e-9 * x.squaredNorm();
    return std::abs(x.squaredNorm() - y.squaredNorm()) <= allowed && std::abs(x.dot(y)) <= allowed;
}

Vector3 Segment::at(double t) const {
    if (const auto* line = std::get_if<Line>(&basis))
        return t == 1 ? line->end : Vector3(line->start + t * (line->end - line->start));
    if (const auto* ellipse = std::get_if<Ellipse>(&basis))
        return ellipse->centre + (ellipse->x * std::cos(t) + ellipse->y * std::sin(t));
    if (const auto* spline = std::get_if<SplinePointer>(&basis)) return (*spline)->at(t);
    return std::get<Traced>(basis)(t);
}

Vector3 Segment::tangentAt(double t) const {
    const double sense = to < from ? -1 : 1;
    if (const auto* line = std::get_if<Line>(&basis)) return sense * (line->end - line->start).normalized();
    if (const auto* ellipse = std::get_if<Ellipse>(&basis))
        return sense * (ellipse->y * std::cos(t) - ellipse->x * std::sin(t)).normalized();
    // Differences of the second order, which stay inside the segment.
    const double step = 1e-4 * (to - from);
    const double share = (t - from) / (to - from);
    if (share > 1e-4 && share < 1 - 1e-4) return (at(t + step) - at(t - step)).normalized();
    const double inwards = share < 0.5 ? 1 : -1;
    const Vector3 here = at(t);
    return inwards * (4 * (at(t + inwards * step) - here) - (at(t + 2 * inwards * step) - here)).normalized();
}

double Segment::length() const {
    if (isStraight()) return (end() - start()).norm();
    if (const auto* ellipse = std::get_if<Ellipse>(&basis); ellipse != nullptr && ellipse->isCircle())
        return ellipse->x.norm() * std::abs(to - from);
    const auto lengthOfChords = [this](int count) {
        double sum = 0;
        for (double i = 0; i < count; ++i)
            sum += (at(parameterAt((i + 1) / count)) - at(parameterAt(i / count))).norm();
        return sum;
    };
    return (4 * lengthOfChords(256) - lengthOfChords(128)) / 3; // Richardson's extrapolation
}

double Segment::shareNearest(const Vector3& point) const {
    if (isStraight()) {
        const Vector3 along = end() - start();
        return along.isZero(0) ? 0 : std::clamp((point - start()).dot(along) / along.squaredNorm(), 0.0, 1.0);
    }
    const auto distanceAt = [&](double share) { return (at(parameterAt(share)) - point).squaredNorm(); };
    const auto* spline = std::get_if<SplinePointer>(&basis);
    const double count = 32 + (spline != nullptr ? 4.0 * (*spline)->poles.size() : 0);
    double best = 0;
    double least = distanceAt(0);
    const auto consider = [&](double share) {
        if (const double distance = distanceAt(share); distance < least) least = distance, best = share;
    };
    for (int i = 1; i <= count; ++i)
        consider(i / count);
    // On a closed curve, the start may have won for a point just before the end.
    if (best == 0 && distanceAt(1 - 1e-6) < distanceAt(1e-6)) best = 1, least = distanceAt(1);
    for (int halving = 1; halving < 44; ++halving) {
        const double step = std::ldexp(1 / count, -halving);
        const double centre = best;
        consider(std::max(centre - step, 0.0));
        consider(std::min(centre + step, 1.0));
    }
    return best;
}

Segment fullEllipse(double radiusX, double radiusY) {
    return {Ellipse{Vector3::Zero(), {radiusX, 0, 0}, {0, radiusY, 0}}, 0, fullTurn, fullTurn};
}

Segment arcThrough(const Vector3& start, const Vector3& middle, const Vector3& end) {
    const Vector3 a = middle - start;
    const Vector3 b = end - start;
    const Vector3 normal = a.cross(b);
    if (normal.norm() <= samePoint * b.norm() || b.isZero(0)) return {Line{start, end}};
    const Vector3 toCentre = (a.squaredNorm() * b - b.squaredNorm() * a).cross(normal) / (2 * normal.squaredNorm());
    // Angles count from the x axis, so that quadrant points are the arc's extremes.
    const Vector3 up = normal.normalized();
    const Vector3 zero = std::abs(up.x()) < 0.9 ? Vector3::UnitX() : Vector3::UnitY();
    const Vector3 y = up.cross(zero).normalized() * toCentre.norm();
    const Vector3 x = y.cross(up);
    const auto angleOf = [&](const Vector3& radius) { return std::atan2(radius.dot(y), radius.dot(x)); };
    const double from = angleOf(-toCentre);
    const double to = angleOf(b - toCentre);
    return {Ellipse{start + toCentre, x, y}, from, to > from ? to : to + fullTurn};
}

} // namespace soffit::geometry
