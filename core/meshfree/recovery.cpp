#include "core/meshfree/recovery.h"

#include "core/base/parallel.h"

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

ErrorEstimate estimateError(const Cloud& cloud, const std::vector<Sheet>& sheets, const Displacements& displacements,
                            const Gradients& gradients, const Progress& progress) {
    std::vector<CornerError> corners(3 * sheets.size());
    parallelFor(sheets.size(), [&](std::size_t index) {
        progress.throwIfCancelled();
        const auto triangle = static_cast<int>(index);
        const Triangle& own = cloud.triangles()[index];
        const TriangleFit fit(cloud, triangle);
        const double area = cloud.cornersOf(triangle).area() / 3;
        const Eigen::Matrix3d& stiffness = sheets[index].stiffness;
        for (int i = 0; i < 3; ++i) {
            const int particle = own.particles[i];
            const Matrix2& gradient =
                std::ranges::find(gradients[particle], own.region, &SideGradient::region)->gradient;
            const Vector3 strain = strainOf(gradient);
            const Vector3 miss = strain - strainOf(fit.gradientAt(cloud.position(particle), displacements));
            corners[3 * index + i] = {particle, area * stiffness(0, 0), area * strain.dot(stiffness * strain),
                                      area * miss.dot(stiffness * miss)};
        }
    });
    return sumErrors(corners, cloud.size());
}

} // namespace soffit::meshfree
