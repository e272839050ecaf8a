#include "core/meshfree/diagnosis.h"

#include <utility>

namespace soffit::meshfree {
namespace {

/// The value that a hundredth of the total weight exceeds.
double topPercentile(std::vector<std::pair<double, double>> valuesAndWeights) {
    std::ranges::sort(valuesAndWeights, std::greater());
    double left = 0;
    for (const auto& [value, weight] : valuesAndWeights)
        left += weight / 100;
    for (const auto& [value, weight] : valuesAndWeights) {
        left -= weight;
        if (left <= 0) return value;
    }
    return 0;
}

} // namespace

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
    std::vector<std::pair<double, double>> strains;
    std::vector<std::pair<double, double>> rotations;
    for (const std::vector<SideGradient>& sides : gradients) {
        for (const SideGradient& side : sides) {
            const double area = cloud.cornersOf(side.triangle).area();
            const Vector3 e = strainOf(side.gradient);
            strains.emplace_back((std::abs(e[0] + e[1]) + std::hypot(e[0] - e[1], e[2])) / 2, area);
            rotations.emplace_back(std::abs(side.gradient(1, 0) - side.gradient(0, 1)) / 2, area);
        }
    }
    return {topPercentile(std::move(strains)), topPercentile(std::move(rotations))};
}

} // namespace soffit::meshfree
