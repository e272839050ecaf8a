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
    // In this box's own axes, where most of the products vanish.
    const Eigen::Matrix3d turn = axes.transpose() * other.axes;
    const Eigen::Matrix3d spread = turn.cwiseAbs();
    const Vector3 apart = axes.transpose() * (other.centre - centre);
    double gap =
        std::max((apart.cwiseAbs() - halfSizes - spread * other.halfSizes).maxCoeff(),
                 ((turn.transpose() * apart).cwiseAbs() - other.halfSizes - spread.transpose() * halfSizes).maxCoeff());
    for (int i = 0; i < 3; ++i) {
        for (int k = 0; k < 3; ++k) {
            const Vector3 axis = Vector3::Unit(i).cross(turn.col(k));
            // One that is along an axis of this box has been tried.
            if (std::min(spread((i + 1) % 3, k), spread((i + 2) % 3, k)) < 1e-9 || axis.squaredNorm() < 1e-12) continue;
            const double both =
                axis.cwiseAbs().dot(halfSizes) + (turn.transpose() * axis).cwiseAbs().dot(other.halfSizes);
            gap = std::max(gap, (std::abs(axis.dot(apart)) - both) / axis.norm());
        }
    }
    return gap;
}

} // namespace soffit::frame
