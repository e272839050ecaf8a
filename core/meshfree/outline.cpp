#include "core/meshfree/outline.h"

#include <limits>

namespace soffit::meshfree {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// The smaller in size, or zero if their signs differ.
double lesserOf(double a, double b) {
    if (a * b <= 0) return 0;
    return std::abs(a) < std::abs(b) ? a : b;
}

} // namespace

Path::Path(std::vector<Vector2> points, double deviation) : m_points(std::move(points)), m_stations{0} {
    const std::size_t count = chordCount();
    for (std::size_t i = 0; i < count; ++i)
        m_stations.push_back(m_stations.back() + chord(i).along().norm());
    m_bulges.assign(count, 0);
    if (count < 2) return;
    const auto curvatureAt = [&](std::size_t point) {
        const std::size_t i = std::clamp<std::size_t>(point, 1, count - 1);
        return 2 * turnBetween(chord(i - 1).along(), chord(i).along()) / (m_stations[i + 1] - m_stations[i - 1]);
    };
    // sagitta = curvature length^2 / 8. A chord that would stray further than chords do is a straight edge.
    for (std::size_t i = 0; i < count; ++i) {
        const double sagitta = lesserOf(curvatureAt(i), curvatureAt(i + 1)) * chord(i).along().squaredNorm() / 8;
        if (std::abs(sagitta) <= 1.5 * deviation) m_bulges[i] = sagitta;
    }
}

std::size_t Path::chordAt(double station) const {
    return std::upper_bound(m_stations.begin() + 1, m_stations.end() - 1, station) - m_stations.begin() - 1;
}

Vector2 Path::at(double station) const {
    const std::size_t i = chordAt(station);
    const double share = (station - m_stations[i]) / (m_stations[i + 1] - m_stations[i]);
    return chord(i).at(share) + 4 * share * (1 - share) * m_bulges[i] * rightOf(chord(i).along()).normalized();
}

Vector2 Path::directionAt(double station) const {
    const std::size_t i = chordAt(station);
    const double length = m_stations[i + 1] - m_stations[i];
    const double share = (station - m_stations[i]) / length;
    return (chord(i).along() + 4 * (1 - 2 * share) * m_bulges[i] / length * rightOf(chord(i).along())).normalized();
}

double Path::turning(double from, double to) const {
    double sum = 0;
    for (std::size_t i = chordAt(from), last = chordAt(to); i < last; ++i)
        sum += std::abs(turnBetween(chord(i).along(), chord(i + 1).along()));
    return sum;
}

Box2 Outline::box() const {
    Box2 whole;
    for (const Curve& curve : curves)
        for (std::size_t i = 0; i < curve.path.chordCount(); ++i)
            whole.extend(curve.path.chord(i).box());
    return whole;
}

double Outline::area() const {
    double twice = 0;
    for (const Curve& curve : curves)
        for (std::size_t i = 0; curve.isBoundary() && i < curve.path.chordCount(); ++i)
            twice += cross(curve.path.chord(i).from, curve.path.chord(i).to);
    return twice / 2;
}

bool Outline::contains(const Vector2& point) const {
    bool inside = false;
    for (const Curve& curve : curves) {
        for (std::size_t i = 0; curve.isBoundary() && i < curve.path.chordCount(); ++i) {
            const Segment chord = curve.path.chord(i);
            if ((chord.from.y() > point.y()) == (chord.to.y() > point.y())) continue;
            if (chord.at((point.y() - chord.from.y()) / chord.along().y()).x() > point.x()) inside = !inside;
        }
    }
    return inside;
}

Station Outline::nearestOn(int curve, const Vector2& point) const {
    const Path& path = curves[curve].path;
    Station best{curve, 0};
    double least = infinity;
    for (std::size_t i = 0; i < path.chordCount(); ++i) {
        const Segment chord = path.chord(i);
        if (chord.distanceTo(point) >= least) continue;
        least = chord.distanceTo(point);
        best.distance = std::lerp(path.stationOf(i), path.stationOf(i + 1), chord.shareNearest(point));
    }
    return best;
}

Station Outline::nearest(const Vector2& point, Among among) const {
    Station best;
    double least = infinity;
    for (int curve = 0; curve < std::ssize(curves); ++curve) {
        if (among == Among::Boundary && !curves[curve].isBoundary()) continue;
        const Station station = nearestOn(curve, point);
        if ((at(station) - point).norm() >= least) continue;
        least = (at(station) - point).norm();
        best = station;
    }
    return best;
}

double Outline::turnAt(int before, int after) const {
    const Path& path = curves[before].path;
    return turnBetween(path.directionAt(path.length()), curves[after].path.directionAt(0));
}

std::vector<int> Outline::successors() const {
    std::vector<std::vector<int>> leaving(corners.size());
    for (int curve = 0; curve < std::ssize(curves); ++curve)
        if (curves[curve].isBoundary()) leaving[curves[curve].start].push_back(curve);
    std::vector<int> next;
    for (int curve = 0; curve < std::ssize(curves); ++curve) {
        // Where two parts touch at a corner, the sharpest turn to the left stays with the same part.
        const auto turn = [&](int after) { return turnAt(curve, after); };
        next.push_back(curves[curve].isBoundary() ? std::ranges::max(leaving[curves[curve].end], {}, turn) : curve);
    }
    return next;
}

} // namespace soffit::meshfree
