// Small facts about vectors, segments and triangles in the plane.
#pragma once

#include "core/base/vectors.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <optional>

namespace soffit::meshfree {

constexpr double degree = std::numbers::pi / 180;

/// Particles lie on steps of a tenth of a micrometre, so that they come back the same from any unit and place.
inline double onGrid(double length) {
    return std::round(length * 1e7) / 1e7;
}
template <int D>
Eigen::Matrix<double, D, 1> onGrid(const Eigen::Matrix<double, D, 1>& point) {
    return point.unaryExpr([](double length) { return onGrid(length); });
}

inline Vector3 inSpace(const Vector2& point) {
    return {point.x(), point.y(), 0};
}

inline double cross(const Vector2& a, const Vector2& b) {
    return a.x() * b.y() - a.y() * b.x();
}

/// Turned a quarter clockwise: the outward normal of an edge that has the body on its left.
inline Vector2 rightOf(const Vector2& direction) {
    return {direction.y(), -direction.x()};
}

/// Positive to the left.
inline double turnBetween(const Vector2& from, const Vector2& to) {
    return std::atan2(cross(from, to), from.dot(to));
}

inline Box2 boxAround(const Vector2& centre, double reach) {
    return {Vector2(centre.array() - reach), Vector2(centre.array() + reach)};
}

struct Segment {
    Vector2 from;
    Vector2 to;

    [[nodiscard]] Vector2 along() const { return to - from; }
    [[nodiscard]] Vector2 at(double share) const { return from + share * along(); }
    [[nodiscard]] Box2 box(double margin = 0) const { return boxAround(from, margin).extend(boxAround(to, margin)); }
    [[nodiscard]] double shareNearest(const Vector2& point) const {
        return std::clamp((point - from).dot(along()) / along().squaredNorm(), 0.0, 1.0);
    }
    [[nodiscard]] double distanceTo(const Vector2& point) const { return (at(shareNearest(point)) - point).norm(); }
    /// The share of this segment at which the other crosses or touches it. Empty if they are parallel.
    [[nodiscard]] std::optional<double> crossing(const Segment& other) const {
        const double determinant = cross(along(), other.along());
        if (std::abs(determinant) <= 1e-12 * along().norm() * other.along().norm()) return std::nullopt;
        const double here = cross(other.from - from, other.along()) / determinant;
        const double there = cross(other.from - from, along()) / determinant;
        if (here < 0 || here > 1 || there < 0 || there > 1) return std::nullopt;
        return here;
    }
};

struct Corners : std::array<Vector2, 3> {
    /// Positive if they run anticlockwise.
    [[nodiscard]] double area() const { return cross(at(1) - at(0), at(2) - at(0)) / 2; }
    [[nodiscard]] Vector2 centroid() const { return (at(0) + at(1) + at(2)) / 3; }
    [[nodiscard]] Box2 box() const { return Box2(at(0)).extend(at(1)).extend(at(2)); }
    [[nodiscard]] Segment side(int index) const { return {at(index), at((index + 1) % 3)}; }
    [[nodiscard]] double perimeter() const {
        return side(0).along().norm() + side(1).along().norm() + side(2).along().norm();
    }
    [[nodiscard]] Vector2 pointAt(const Vector3& shares) const {
        return shares[0] * at(0) + shares[1] * at(1) + shares[2] * at(2);
    }
    /// The barycentric coordinates of a point.
    [[nodiscard]] Vector3 sharesAt(const Vector2& point) const {
        const Vector2 a = at(0) - point;
        const Vector2 b = at(1) - point;
        const Vector2 c = at(2) - point;
        return Vector3(cross(b, c), cross(c, a), cross(a, b)) / (2 * area());
    }
};

} // namespace soffit::meshfree
