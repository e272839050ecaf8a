// Areas in a plane: cross-sections, and the outlines of slabs and walls.
#pragma once

#include "core/frame/shapes/triangulation.h"

#include <functional>
#include <optional>

namespace soffit::frame {

using Loop = std::vector<Vector2>;
/// Outlines run anticlockwise and holes clockwise. Inside is where they wind positively, so outlines may overlap.
using Region = std::vector<Loop>;

struct Segment {
    Vector2 from;
    Vector2 to;

    [[nodiscard]] Vector2 at(double share) const { return from + share * (to - from); }
    [[nodiscard]] double length() const { return (to - from).norm(); }
    [[nodiscard]] Vector2 direction() const { return (to - from).normalized(); }
    [[nodiscard]] double distanceTo(const Vector2& point) const;
};

/// Empty until it includes something.
struct Interval {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void include(double value) { *this = {std::min(low, value), std::max(high, value)}; }
    [[nodiscard]] bool empty() const { return low > high; }
    [[nodiscard]] double size() const { return high - low; }
    [[nodiscard]] double middle() const { return (low + high) / 2; }
    /// Negative if there is a gap between the two.
    [[nodiscard]] double overlap(const Interval& other) const {
        return std::min(high, other.high) - std::max(low, other.low);
    }
};

struct Moments {
    double area = 0;
    Vector2 centroid = Vector2::Zero();
    /// The integrals of x², y² and xy about the centroid.
    double xx = 0;
    double yy = 0;
    double xy = 0;
};

[[nodiscard]] inline double cross(const Vector2& a, const Vector2& b) {
    return a.x() * b.y() - a.y() * b.x();
}

/// Where the two lines meet, as a share of the first segment. Empty if they are parallel.
[[nodiscard]] std::optional<double> meetingShare(const Segment& first, const Segment& second);
/// The shares of a segment that lie in a box.
[[nodiscard]] Interval sharesInside(const Segment& segment, const Box2& box);

[[nodiscard]] std::vector<Segment> edgesOf(const Region& region);
[[nodiscard]] Box2 boundsOf(const Region& region);
/// The direction of the longer sides of the least rectangle around these points.
[[nodiscard]] Vector2 lengthwiseOf(std::vector<Vector2> points);
/// Where outlines overlap, the area counts twice: see united().
[[nodiscard]] Moments momentsOf(const Region& region);
[[nodiscard]] bool contains(const Region& region, const Vector2& point);
[[nodiscard]] bool reaches(const Region& region, const Vector2& point, double margin);
/// The stretches of a segment that lie inside, or within `margin` of the edge.
[[nodiscard]] std::vector<Segment> clipped(const Segment& segment, const Region& region, double margin);

[[nodiscard]] Region mapped(Region region, const std::function<Vector2(const Vector2&)>& map);
/// Without repeated corners, those on a straight edge, and loops that enclose nothing.
[[nodiscard]] Region simplified(const Region& region);
/// Strings segments into loops, following their directions where it can. What does not close is left out.
[[nodiscard]] Region chained(const std::vector<Segment>& segments);
/// The same area, with no outlines that touch or overlap.
[[nodiscard]] Region united(const Region& region);

/// The triangles of those cells that lie inside.
[[nodiscard]] std::vector<IndexTriple> trianglesWhere(const Triangulation& triangulation,
                                                      const std::function<bool(const Vector2&)>& isInside);

} // namespace soffit::frame
