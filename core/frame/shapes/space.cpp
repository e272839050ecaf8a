#include "core/frame/shapes/space.h"

namespace soffit::frame {

Plane Plane::through(const Vector3& origin, const Vector3& normal) {
    const Vector3 wanted = normal.head<2>().norm() < 1e-3 ? Vector3::UnitX() : Vector3::UnitZ();
    const Vector3 u = wanted.cross(normal).normalized();
    return {origin, u, normal.cross(u), normal};
}

std::optional<Segment> Plane::meeting(const Plane& other) const {
    constexpr double halfLength = 1e4;
    const Vector2 rise(other.normal.dot(u), other.normal.dot(v));
    if (rise.norm() < 1e-3) return std::nullopt;
    const Vector2 nearest = -other.heightOf(origin) * rise / rise.squaredNorm();
    const Vector2 half = halfLength * rise.unitOrthogonal();
    return Segment{nearest - half, nearest + half};
}

Box3 TurnedBox::bounds() const {
    const Vector3 half = axes.cwiseAbs() * halfSizes;
    return {centre - half, centre + half};
}

double TurnedBox::gapTo(const TurnedBox& other) const {
    double gap = -std::numeric_limits<double>::infinity();
    const auto tryAxis = [&](const Vector3& axis) {
        if (axis.norm() < 1e-6) return;
        const Vector3 unit = axis.normalized();
        gap = std::max(gap, std::abs(unit.dot(other.centre - centre)) - reach(unit) - other.reach(unit));
    };
    for (int i = 0; i < 3; ++i) {
        tryAxis(axes.col(i));
        tryAxis(other.axes.col(i));
        for (int k = 0; k < 3; ++k)
            tryAxis(axes.col(i).cross(other.axes.col(k)));
    }
    return gap;
}

} // namespace soffit::frame
