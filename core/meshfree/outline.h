// The shape of a plane body: smooth curves that bound and divide its regions.
#pragma once

#include "core/meshfree/plane_math.h"

#include <vector>

namespace soffit::meshfree {

/// In place of a region's number.
constexpr int outside = -1;

/// A smooth line through the ends of its chords. A station is a distance along the chords from its start.
class Path {
public:
    /// `deviation` is the most that a chord strays from the true curve. Between chords' ends, the curve is restored.
    Path(std::vector<Vector2> points, double deviation);

    [[nodiscard]] std::size_t chordCount() const { return m_points.size() - 1; }
    [[nodiscard]] Segment chord(std::size_t index) const { return {m_points[index], m_points[index + 1]}; }
    /// Of a chord's start. chordCount() gives the end.
    [[nodiscard]] double stationOf(std::size_t index) const { return m_stations[index]; }
    [[nodiscard]] double length() const { return m_stations.back(); }
    [[nodiscard]] Vector2 at(double station) const;
    [[nodiscard]] Vector2 directionAt(double station) const;
    /// Left and right turns both count.
    [[nodiscard]] double turning(double from, double to) const;

private:
    [[nodiscard]] std::size_t chordAt(double station) const;

    std::vector<Vector2> m_points;
    std::vector<double> m_stations;
    /// For each chord, how far the curve lies to the right of its middle.
    std::vector<double> m_bulges;
};

/// Runs from corner to corner. There is always material on its left.
struct Curve {
    Path path;
    /// The corners' numbers. They are the same if the curve is closed.
    int start = 0;
    int end = 0;
    int left = 0;
    int right = outside;

    [[nodiscard]] bool isBoundary() const { return right == outside; }
};

struct Station {
    int curve = 0;
    double distance = 0;
};

/// A stretch of a curve, between two stations.
struct Span {
    int curve = 0;
    double from = 0;
    double to = 0;
};

struct Outline {
    std::vector<Vector2> corners;
    std::vector<Curve> curves;

    [[nodiscard]] Vector2 at(const Station& station) const { return curves[station.curve].path.at(station.distance); }
    [[nodiscard]] Box2 box() const;
    [[nodiscard]] double area() const;
    [[nodiscard]] bool contains(const Vector2& point) const;
    [[nodiscard]] Station nearestOn(int curve, const Vector2& point) const;
    enum class Among { AllCurves, Boundary };
    [[nodiscard]] Station nearest(const Vector2& point, Among among) const;
    /// For each boundary curve, the one that follows it around the body. Other curves follow themselves.
    [[nodiscard]] std::vector<int> successors() const;
    /// From the end of one curve into the start of another. It is negative at a re-entrant corner.
    [[nodiscard]] double turnAt(int before, int after) const;
};

/// A straight piece of the border between two regions, one of which may be `outside`.
struct Border {
    int from = 0;
    int to = 0;
    int left = 0;
    int right = outside;
};

/// Strings borders into curves. A kink is a corner unless it can come from chords with this deviation.
[[nodiscard]] Outline traceOutline(const std::vector<Vector2>& points, const std::vector<Border>& borders,
                                   double deviation);

} // namespace soffit::meshfree
