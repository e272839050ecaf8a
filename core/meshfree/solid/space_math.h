// Small facts about segments, triangles and tetrahedra in space.
#pragma once

#include "core/meshfree/plane_math.h"

namespace soffit::meshfree {

using Matrix3 = Eigen::Matrix3d;

/// Points of one body that are nearer than this are one. It is well below the width of a hairline crack.
constexpr double samePlace = 2e-6;

inline double angleBetween(const Vector3& a, const Vector3& b) {
    return std::atan2(a.cross(b).norm(), a.dot(b));
}

struct Chord {
    Vector3 from;
    Vector3 to;

    [[nodiscard]] Vector3 along() const { return to - from; }
    [[nodiscard]] Vector3 at(double share) const { return from + share * along(); }
    [[nodiscard]] double shareNearest(const Vector3& point) const {
        const double square = along().squaredNorm();
        return square > 0 ? std::clamp((point - from).dot(along()) / square, 0.0, 1.0) : 0;
    }
    [[nodiscard]] Vector3 nearestTo(const Vector3& point) const { return at(shareNearest(point)); }
    [[nodiscard]] double distanceTo(const Vector3& point) const { return (nearestTo(point) - point).norm(); }
};

struct TriangleCorners : std::array<Vector3, 3> {
    /// As long as the area, towards the side from which they run anticlockwise.
    [[nodiscard]] Vector3 areaVector() const { return (at(1) - at(0)).cross(at(2) - at(0)) / 2; }
    [[nodiscard]] Vector3 centroid() const { return (at(0) + at(1) + at(2)) / 3; }
    [[nodiscard]] Box3 box() const { return Box3(at(0)).extend(at(1)).extend(at(2)); }
    [[nodiscard]] Chord side(int index) const { return {at(index), at((index + 1) % 3)}; }

    /// The barycentric coordinates of a point's shadow. They are not numbers if there is no area.
    [[nodiscard]] Vector3 sharesAt(const Vector3& point) const {
        const Vector3 normal = (at(1) - at(0)).cross(at(2) - at(0));
        const Vector3 offset = point - at(0);
        const double second = offset.cross(at(2) - at(0)).dot(normal) / normal.squaredNorm();
        const double third = (at(1) - at(0)).cross(offset).dot(normal) / normal.squaredNorm();
        return {1 - second - third, second, third};
    }
    [[nodiscard]] Vector3 nearestTo(const Vector3& point) const {
        const Vector3 shares = sharesAt(point);
        if ((shares.array() >= 0).all()) return shares[0] * at(0) + shares[1] * at(1) + shares[2] * at(2);
        Vector3 best = at(0);
        for (int i = 0; i < 3; ++i) {
            if (shares[(i + 2) % 3] >= 0) continue;
            const Vector3 other = side(i).nearestTo(point);
            if ((other - point).squaredNorm() < (best - point).squaredNorm()) best = other;
        }
        return best;
    }
    /// The share of a chord at which it passes through. After Moeller and Trumbore.
    [[nodiscard]] std::optional<double> crossing(const Chord& chord) const {
        const Vector3 first = at(1) - at(0);
        const Vector3 second = at(2) - at(0);
        const Vector3 across = chord.along().cross(second);
        const double determinant = first.dot(across);
        if (determinant == 0) return std::nullopt;
        const Vector3 offset = chord.from - at(0);
        const double u = offset.dot(across) / determinant;
        if (u < 0 || u > 1) return std::nullopt;
        const Vector3 turned = offset.cross(first);
        const double v = chord.along().dot(turned) / determinant;
        const double share = second.dot(turned) / determinant;
        return v >= 0 && u + v <= 1 && share >= 0 && share <= 1 ? std::optional(share) : std::nullopt;
    }
};

/// For each corner of a tetrahedron, the three others, anticlockwise as seen from outside.
constexpr std::array<std::array<int, 3>, 4> sidesOfTetrahedron{{{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}}};

struct TetrahedronCorners : std::array<Vector3, 4> {
    [[nodiscard]] double volume() const { return (at(1) - at(0)).cross(at(2) - at(0)).dot(at(3) - at(0)) / 6; }
    [[nodiscard]] Vector3 centroid() const { return (at(0) + at(1) + at(2) + at(3)) / 4; }
    [[nodiscard]] Box3 box() const { return Box3(at(0)).extend(at(1)).extend(at(2)).extend(at(3)); }
    [[nodiscard]] TriangleCorners sideOpposite(int corner) const {
        const auto& [a, b, c] = sidesOfTetrahedron[corner];
        return {{at(a), at(b), at(c)}};
    }
    /// The volume times the gradient of a corner's barycentric coordinate, which is finite even for a flat one.
    [[nodiscard]] Vector3 slopeTimesVolume(int corner) const { return -sideOpposite(corner).areaVector() / 3; }
    [[nodiscard]] Eigen::Vector4d sharesAt(const Vector3& point) const {
        Eigen::Vector4d shares;
        for (int i = 0; i < 4; ++i)
            shares[i] = slopeTimesVolume(i).dot(point - at((i + 1) % 4));
        return shares / volume();
    }
};

} // namespace soffit::meshfree
