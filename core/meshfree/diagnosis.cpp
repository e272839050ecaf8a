#include "core/meshfree/diagnosis.h"

#include <utility>

namespace soffit::meshfree {

std::optional<Vector2> findThinWall(const Cloud& cloud, const Outline& outline) {
    std::vector<Vector2> outward(cloud.size(), Vector2::Zero());
    for (const Link& link : cloud.particles().links)
        if (outline.curves[link.span.curve].isBoundary())
            outward[link.from] = rightOf(cloud.particles().segmentOf(link).along()).normalized();
    std::vector<int> thin;
    for (int particle = 0; particle < static_cast<int>(cloud.size()); ++particle) {
        if (outward[particle].isZero()) continue;
        std::vector<int> near{particle};
        cloud.addRing(near, 0, std::nullopt);
        cloud.addRing(near, 1, std::nullopt);
        const auto isAcross = [&](int other) {
            const Vector2 step = (cloud.position(other) - cloud.position(particle)).normalized();
            return outward[other].dot(outward[particle]) < -0.9 && step.dot(outward[particle]) < -0.5;
        };
        if (std::ranges::any_of(near, isAcross)) thin.push_back(particle);
    }
    // The tip of any wedge has a few.
    constexpr std::size_t fewestInWall = 8;
    if (thin.size() < fewestInWall) return std::nullopt;
    return cloud.position(thin[thin.size() / 2]);
}

std::optional<int> findPeakAt(const Cloud& cloud, const std::vector<double>& values, int particle) {
    const auto valueOf = [&](int other) { return values[other]; };
    std::vector<int> found{particle};
    cloud.addRing(found, 0, std::nullopt);
    const int peak = std::ranges::max(found, {}, valueOf);
    std::size_t outermost = 1;
    for (int ring = 2; ring <= 4; ++ring)
        cloud.addRing(found, std::exchange(outermost, found.size()), std::nullopt);
    double around = 0;
    for (std::size_t i = outermost; i < found.size(); ++i)
        around = std::max(around, values[found[i]]);
    return values[peak] > 1.05 * around ? std::optional(peak) : std::nullopt;
}

Deformation largeDeformationOf(const Cloud& cloud, const Gradients& gradients) {
    DeformationGauge gauge;
    for (const std::vector<SideGradient>& sides : gradients) {
        for (const SideGradient& side : sides) {
            Eigen::Matrix3d gradient = Eigen::Matrix3d::Zero();
            gradient.topLeftCorner<2, 2>() = side.gradient;
            gauge.add(gradient, cloud.cornersOf(side.triangle).area());
        }
    }
    return gauge.large();
}

} // namespace soffit::meshfree
