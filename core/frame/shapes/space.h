// Planes and turned boxes.
#pragma once

#include "core/frame/shapes/region.h"

namespace soffit::frame {

/// `u`, `v` and `normal` are right-handed unit vectors.
struct Plane {
    Vector3 origin;
    Vector3 u;
    Vector3 v;
    Vector3 normal;

    /// Its v axis points up, or along X where the plane is level.
    [[nodiscard]] static Plane through(const Vector3& origin, const Vector3& normal);

    [[nodiscard]] Vector2 flat(const Vector3& point) const { return {u.dot(point - origin), v.dot(point - origin)}; }
    [[nodiscard]] Vector3 placed(const Vector2& point) const { return origin + point.x() * u + point.y() * v; }
    [[nodiscard]] double heightOf(const Vector3& point) const { return normal.dot(point - origin); }
    /// A long stretch of the line where it meets `other`, in this plane's coordinates. Empty if they are parallel.
    [[nodiscard]] std::optional<Segment> meeting(const Plane& other) const;
};

struct TurnedBox {
    Vector3 centre;
    /// Unit vectors, as columns.
    Eigen::Matrix3d axes;
    Vector3 halfSizes;

    /// How far it reaches from its centre along a unit vector.
    [[nodiscard]] double reach(const Vector3& direction) const {
        return (axes.transpose() * direction).cwiseAbs().dot(halfSizes);
    }
    [[nodiscard]] Box3 bounds() const;
    /// The widest clear distance along any separating axis. Negative if the boxes overlap.
    [[nodiscard]] double gapTo(const TurnedBox& other) const;
};

} // namespace soffit::frame
