// Exact curves in space, in metres. Those of a profile lie in z = 0.
#pragma once

#include "core/geometry/forms/spline.h"

#include <functional>
#include <memory>
#include <numbers>
#include <span>
#include <variant>

namespace soffit::geometry {

constexpr double fullTurn = 2 * std::numbers::pi;

/// At `start` for t = 0, and at `end` for t = 1.
struct Line {
    Vector3 start;
    Vector3 end;
};

/// centre + x cos t + y sin t. It is a circle if x and y are square to each other and equally long.
/// After an uneven scaling they are conjugate radii, and need not be the axes.
struct Ellipse {
    Vector3 centre;
    Vector3 x;
    Vector3 y;

    [[nodiscard]] bool isCircle() const;
};

using SplinePointer = std::shared_ptr<const Spline>;

/// Any other smooth curve, such as a spiral or an offset.
using Traced = std::function<Vector3(double t)>;

/// A stretch of a curve. It runs backwards if `to` is less than `from`.
struct Segment {
    std::variant<Line, Ellipse, SplinePointer, Traced> basis;
    double from = 0;
    double to = 1;
    /// How much of the whole curve's IFC parameter it takes up, in the file's units.
    double span = 1;

    [[nodiscard]] bool isStraight() const { return std::holds_alternative<Line>(basis); }
    [[nodiscard]] double parameterAt(double share) const { return (1 - share) * from + share * to; }
    [[nodiscard]] Vector3 at(double t) const;
    [[nodiscard]] Vector3 start() const { return at(from); }
    [[nodiscard]] Vector3 end() const { return at(to); }
    /// A unit vector, in the direction of travel.
    [[nodiscard]] Vector3 tangentAt(double t) const;
    [[nodiscard]] double length() const;
    /// How far from `from` to `to` the point nearest to this one lies: 0 to 1.
    [[nodiscard]] double shareNearest(const Vector3& point) const;
};

/// Each segment starts where the one before ends. A gap counts as a straight line.
using Curve = std::vector<Segment>;

[[nodiscard]] Curve polyline(std::span<const Vector3> points);
/// Anticlockwise about z.
[[nodiscard]] Segment fullEllipse(double radiusX, double radiusY);
/// A straight line if the points lie on one.
[[nodiscard]] Segment arcThrough(const Vector3& start, const Vector3& middle, const Vector3& end);
/// A polyline whose corners are rounded, each with its radius or the largest that fits.
[[nodiscard]] Curve filleted(std::span<const Vector3> corners, std::span<const double> radii, bool closed);

[[nodiscard]] Curve transformed(Curve curve, const Transform& by);
[[nodiscard]] Curve reversed(Curve curve);
/// Moved sideways, to the left seen from the tip of `up`. Straight segments are extended or cut to meet.
[[nodiscard]] Curve offset(const Curve& curve, double distance, const Vector3& up);

[[nodiscard]] double lengthOf(const Curve& curve);
/// The sum of the segments' spans, and the part of a curve between two such sums.
[[nodiscard]] double spanOf(const Curve& curve);
[[nodiscard]] Curve between(const Curve& curve, double from, double to);
[[nodiscard]] Vector3 pointAtSpan(const Curve& curve, double span);
/// The sum of spans at which the curve is nearest to a point.
[[nodiscard]] double spanNearest(const Curve& curve, const Vector3& point);
/// With each segment's length as its span.
[[nodiscard]] Curve spannedByLength(Curve curve);

} // namespace soffit::geometry
