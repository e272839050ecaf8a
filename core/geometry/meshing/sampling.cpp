#include "core/geometry/meshing/sampling.h"

#include "core/geometry/limits.h"

namespace soffit::geometry {
namespace {

/// Exporters round the ends of arcs, which leaves gaps of this size, in metres, between segments.
constexpr double sameJoint = 2e-5;

/// The parameters that must be vertices, rising.
std::vector<double> breaksOf(const Segment& segment) {
    const auto [low, high] = std::minmax(segment.from, segment.to);
    std::vector<double> breaks{low};
    const double margin = 1e-4 * std::min(high - low, 1.0);
    const auto add = [&, last = high](double t) {
        if (t > breaks.back() + margin && t < last - margin) breaks.push_back(t);
    };
    if (std::holds_alternative<Ellipse>(segment.basis)) {
        constexpr double quadrant = fullTurn / 4;
        for (int i = 0; i < 5; ++i)
            add((std::ceil(low / quadrant) + i) * quadrant);
    } else if (const auto* spline = std::get_if<SplinePointer>(&segment.basis)) {
        for (const double knot : (*spline)->knots.values)
            add(knot);
    }
    breaks.push_back(high);
    return breaks;
}

/// Judged by three points between its ends, which also finds an S.
bool isFineEnough(const Segment& segment, double from, double to, const Fineness& fineness) {
    const Vector3 start = segment.at(from);
    const Vector3 chord = segment.at(to) - start;
    return std::ranges::all_of(std::array{0.25, 0.5, 0.75}, [&](double share) {
        const Vector3 point = segment.at(std::lerp(from, to, share)) - start;
        const double stray = chord.norm() < samePoint ? point.norm() : point.cross(chord).norm() / chord.norm();
        // An arc that turns by a small angle strays by share (1 - share) chord angle / 2.
        const double allowed = share * (1 - share) * chord.norm() * fineness.angle / 2;
        return !(stray > std::max(std::min(allowed, fineness.deviation), samePoint / 10));
    });
}

void halveUntilFine(const Segment& segment, double to, const Fineness& fineness, int depth, std::vector<double>& ends) {
    constexpr int deepest = 14;
    if (depth == deepest || isFineEnough(segment, ends.back(), to, fineness)) {
        ends.push_back(to);
        checkVertexCount(ends.size());
        return;
    }
    halveUntilFine(segment, (ends.back() + to) / 2, fineness, depth + 1, ends);
    halveUntilFine(segment, to, fineness, depth + 1, ends);
}

void appendChord(std::vector<Station>& stations, const Vector3& end) {
    const Vector3 direction = (end - stations.back().point).normalized();
    stations.back().out = direction;
    stations.push_back({end, direction, direction});
}

} // namespace

double chordAngle(double radius, const Fineness& fineness) {
    constexpr double finest = 1e-4;
    return std::max(std::min(fineness.angle, std::sqrt(8 * fineness.deviation / radius)), finest);
}

std::vector<double> chordEnds(const Segment& segment, const Fineness& fineness) {
    if (segment.isStraight()) return {segment.from, segment.to};
    const std::vector<double> breaks = breaksOf(segment);
    const auto* arc = std::get_if<Ellipse>(&segment.basis);
    std::vector<double> ends{breaks.front()};
    for (std::size_t i = 1; i < breaks.size(); ++i) {
        if (arc == nullptr || !arc->isCircle()) {
            halveUntilFine(segment, breaks[i], fineness, 0, ends);
            continue;
        }
        const double count = std::ceil((breaks[i] - breaks[i - 1]) / chordAngle(arc->x.norm(), fineness) - 1e-6);
        for (int k = 1; k < count; ++k)
            ends.push_back(std::lerp(breaks[i - 1], breaks[i], k / count));
        ends.push_back(breaks[i]);
    }
    if (segment.to < segment.from) std::ranges::reverse(ends);
    return ends;
}

std::vector<Vector3> pointsAlong(const Curve& curve, const Fineness& fineness) {
    std::vector<Vector3> points;
    points.reserve(curve.size() + 1);
    const auto add = [&](const Vector3& point, double apart) {
        if (points.empty() || (point - points.back()).squaredNorm() > apart * apart) points.push_back(point);
    };
    for (const Segment& segment : curve) {
        add(segment.start(), sameJoint);
        if (segment.isStraight()) {
            add(segment.end(), samePoint);
            continue;
        }
        const std::vector<double> ends = chordEnds(segment, fineness);
        for (std::size_t i = 1; i < ends.size(); ++i)
            add(segment.at(ends[i]), samePoint);
        checkVertexCount(points.size());
    }
    if (points.size() > 3 && (points.back() - points.front()).norm() < sameJoint) points.back() = points.front();
    return points;
}

std::vector<Station> stationsAlong(const Curve& curve, const Fineness& fineness) {
    // A gap that became a chord of its own would twist the section across it.
    constexpr double widestIgnoredGap = 1e-3;
    std::vector<Station> stations;
    stations.reserve(curve.size() + 1);
    for (const Segment& segment : curve) {
        const Vector3 start = segment.start();
        if (segment.from == segment.to || (segment.isStraight() && segment.length() < sameJoint)) continue;
        const Vector3 tangent = segment.tangentAt(segment.from);
        if (stations.empty()) stations.push_back({start, tangent, tangent});
        if ((start - stations.back().point).norm() > widestIgnoredGap) appendChord(stations, start);
        stations.back().out = tangent;
        if (segment.isStraight()) {
            stations.push_back({segment.end(), tangent, tangent});
            continue;
        }
        const std::vector<double> ends = chordEnds(segment, fineness);
        for (std::size_t i = 1; i < ends.size(); ++i) {
            const Vector3 direction = segment.tangentAt(ends[i]);
            stations.push_back({segment.at(ends[i]), direction, direction});
        }
        checkVertexCount(stations.size());
    }
    return stations;
}

} // namespace soffit::geometry
