#include "core/meshfree/recovery.h"

#include "core/base/parallel.h"

#include <numeric>

namespace soffit::meshfree {

Gradients recoverGradients(const Cloud& cloud, const Displacements& displacements, const Progress& progress) {
    Gradients gradients(cloud.size());
    parallelFor(cloud.size(), [&](std::size_t index) {
        progress.throwIfCancelled();
        const auto particle = static_cast<int>(index);
        for (const int triangle : cloud.trianglesAt(particle)) {
            const int region = cloud.triangles()[triangle].region;
            if (std::ranges::count(gradients[index], region, &SideGradient::region) != 0) continue;
            const ParticleFit fit(cloud, particle, region, displacements);
            gradients[index].push_back({region, triangle, fit.gradientAt(cloud.position(particle))});
        }
    });
    return gradients;
}

Sample sampleAt(const Cloud& cloud, const Displacements& displacements, int triangle, const Vector2& point) {
    const Triangle& own = cloud.triangles()[triangle];
    Vector3 shares = cloud.cornersOf(triangle).sharesAt(point).cwiseMax(0);
    shares /= shares.sum();
    Sample sample{Vector2::Zero(), {own.region, triangle, Matrix2::Zero()}};
    for (int i = 0; i < 3; ++i) {
        const ParticleFit fit(cloud, own.particles[i], own.region, displacements);
        sample.displacement += shares[i] * fit.valueAt(point);
        sample.side.gradient += shares[i] * fit.gradientAt(point);
    }
    return sample;
}

/// error^2 = integral of (e* - e)' D (e* - e) / integral of e*' D e*, each taken at the triangles' corners.
ErrorEstimate estimateError(const Cloud& cloud, const std::vector<Sheet>& sheets, const Displacements& displacements,
                            const Gradients& gradients, const Progress& progress) {
    ErrorEstimate estimate{.squares = std::vector<double>(sheets.size())};
    std::vector<double> energies(sheets.size());
    parallelFor(sheets.size(), [&](std::size_t index) {
        progress.throwIfCancelled();
        const auto triangle = static_cast<int>(index);
        const Triangle& own = cloud.triangles()[index];
        const TriangleFit fit(cloud, triangle);
        const Eigen::Matrix3d stiffness = cloud.cornersOf(triangle).area() / 3 * sheets[index].stiffness;
        for (const int particle : own.particles) {
            const Matrix2& gradient =
                std::ranges::find(gradients[particle], own.region, &SideGradient::region)->gradient;
            const Vector3 strain = strainOf(gradient);
            const Vector3 miss = strain - strainOf(fit.gradientAt(cloud.position(particle), displacements));
            estimate.squares[index] += miss.dot(stiffness * miss);
            // A body that only shifts has strains of mere rounding, which this floor keeps from looking wrong.
            constexpr double leastStrain = 1e-11;
            energies[index] += strain.dot(stiffness * strain) + leastStrain * leastStrain * stiffness(0, 0);
        }
    });
    const double energy = std::accumulate(energies.begin(), energies.end(), 0.0);
    for (double& square : estimate.squares)
        square /= energy;
    estimate.relative = std::sqrt(std::accumulate(estimate.squares.begin(), estimate.squares.end(), 0.0));
    return estimate;
}

} // namespace soffit::meshfree
