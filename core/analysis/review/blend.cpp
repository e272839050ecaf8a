#include "core/analysis/review/blend.h"

#include <Eigen/Eigenvalues>

namespace soffit::analysis {

PointResult blend(const Result& result, std::span<const Share> shares) {
    const Share& heaviest = *std::ranges::max_element(shares, {}, &Share::weight);
    const PointResult& first = result.node(heaviest.node);
    PointResult point = first;
    // As differences, which keeps a position's digits far from the origin.
    for (const auto& [node, weight] : shares) {
        if (weight == 0) continue;
        const PointResult& other = result.node(node);
        for (const auto member : {&PointResult::position, &PointResult::displacement, &PointResult::principalStresses})
            point.*member += weight * (other.*member - first.*member);
        for (const auto member : {&PointResult::stress, &PointResult::strain})
            point.*member += weight * (other.*member - first.*member);
        for (const auto member : {&PointResult::vonMises, &PointResult::thickness, &PointResult::stressError})
            point.*member += weight * (other.*member - first.*member);
    }
    if (std::abs(heaviest.weight - 1) < 1e-9) return point;
    point.normal.setZero();
    point.role = Role::Inner;
    deriveFromStress(point);
    return point;
}

void deriveFromStress(PointResult& point) {
    const Stress& s = point.stress;
    if (!s.allFinite()) return;
    PointResult derived;
    derived.takeIfMoreStressed(Eigen::Matrix3d::Zero(),
                               Eigen::Matrix3d{{s[0], s[3], s[5]}, {s[3], s[1], s[4]}, {s[5], s[4], s[2]}});
    point.vonMises = derived.vonMises;
    point.principalStresses = derived.principalStresses;
}

Spread spreadOf(const std::vector<PointResult>& points) {
    Spread spread;
    if (points.empty()) return spread;
    const Vector3& start = points.front().position;
    Vector3 sum = Vector3::Zero();
    for (const PointResult& point : points)
        sum += point.position - start;
    spread.centre = start + sum / static_cast<double>(points.size());
    Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
    for (const PointResult& point : points)
        moments += (point.position - spread.centre) * (point.position - spread.centre).transpose();
    spread.axes = Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>(moments).eigenvectors().rowwise().reverse();
    Box3 box;
    for (const PointResult& point : points)
        box.extend(spread.axes.transpose() * (point.position - spread.centre));
    // Other programs often write only five or six digits.
    spread.tolerance = 1e-4 * box.sizes().maxCoeff();
    spread.dimension = static_cast<int>((box.sizes().array() > spread.tolerance).count());
    return spread;
}

} // namespace soffit::analysis
