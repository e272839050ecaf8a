#include "core/meshfree/solid/solid_recovery.h"

#include "core/base/parallel.h"

namespace soffit::meshfree {

std::vector<Matrix3> recoverGradients(const SolidCloud& cloud, const FieldIn<3>& displacements,
                                      const Progress& progress) {
    std::vector<Matrix3> gradients(cloud.nodes().size());
    parallelFor(gradients.size(), [&](std::size_t node) {
        progress.throwIfCancelled();
        const int particle = cloud.nodes()[node].particle;
        const NodeFit fit(cloud, static_cast<int>(node));
        gradients[node] = gradientOf(fit.weightsAt(cloud.position(particle)), particle, displacements);
    });
    return gradients;
}

SolidSample sampleAt(const SolidCloud& cloud, const FieldIn<3>& displacements, int tetrahedron, const Vector3& point) {
    Eigen::Vector4d shares = cloud.cornersOf(tetrahedron).sharesAt(point).cwiseMax(0);
    shares /= shares.sum();
    SolidSample sample;
    for (int i = 0; i < 4; ++i) {
        const Tetrahedron& own = cloud.tetrahedra()[tetrahedron];
        const std::vector<NodeFit::Weight> weights = NodeFit(cloud, own.nodes[i]).weightsAt(point);
        const Vector3& atNode = displacements[own.particles[i]];
        sample.displacement += shares[i] * atNode;
        for (const NodeFit::Weight& weight : weights)
            sample.displacement += shares[i] * weight.value * (displacements[weight.particle] - atNode);
        sample.gradient += shares[i] * gradientOf(weights, own.particles[i], displacements);
    }
    return sample;
}

Matrix3 strainAtFreeFaces(const Matrix3& strain, const std::vector<Vector3>& normals, const Substance& substance) {
    Matrix3 along = Matrix3::Identity();
    int count = 0;
    for (const Vector3& normal : normals) {
        const Vector3 across = along * normal;
        if (across.norm() < 0.7) continue;
        along -= across * across.transpose() / across.squaredNorm();
        ++count;
    }
    const Matrix3 kept = along * strain * along;
    const double lateral = -substance.lambda * kept.trace() / (count * substance.lambda + 2 * substance.mu);
    return kept + lateral * (Matrix3::Identity() - along);
}

ErrorEstimate estimateError(const SolidCloud& cloud, const std::vector<TetrahedronFit>& fits,
                            const std::vector<Substance>& substances, const FieldIn<3>& displacements,
                            const std::vector<Matrix3>& gradients, const Progress& progress) {
    std::vector<CornerError> errors(4 * fits.size());
    parallelFor(fits.size(), [&](std::size_t index) {
        progress.throwIfCancelled();
        const TetrahedronFit& fit = fits[index];
        Eigen::Matrix<double, 9, 3> derivatives = Eigen::Matrix<double, 9, 3>::Zero();
        for (int j = 1; j < fit.count; ++j)
            derivatives += fit.derivatives.col(j).lazyProduct(
                (displacements[fit.particles[j]] - displacements[fit.particles[0]]).transpose());
        const Tetrahedron& own = cloud.tetrahedra()[index];
        const Substance& substance = substances[own.body];
        const TetrahedronCorners corners = cloud.cornersOf(static_cast<int>(index));
        const double volume = std::max(corners.volume(), 0.0) / 4;
        const auto energyOf = [&](const Matrix3& gradient) {
            const Matrix3 strain = strainTensorOf(gradient);
            return volume * strain.cwiseProduct(substance.stressOf(strain)).sum();
        };
        for (int i = 0; i < 4; ++i) {
            Matrix3 fitted = derivatives.topRows<3>().transpose();
            for (int axis = 0; axis < 3; ++axis)
                fitted.row(axis) += hessianOf(derivatives.col(axis)) * (corners[i] - corners.centroid());
            const Matrix3& recovered = gradients[own.nodes[i]];
            errors[4 * index + i] = {own.particles[i], volume * (substance.lambda + 2 * substance.mu),
                                     energyOf(recovered), energyOf(recovered - fitted)};
        }
    });
    return sumErrors(errors, cloud.size());
}

Deformation largeDeformationOf(const SolidCloud& cloud, const std::vector<Matrix3>& gradients) {
    std::vector<double> volumes(gradients.size());
    for (int i = 0; i < std::ssize(cloud.tetrahedra()); ++i)
        for (const int node : cloud.tetrahedra()[i].nodes)
            volumes[node] += cloud.cornersOf(i).volume();
    DeformationGauge gauge;
    for (std::size_t node = 0; node < gradients.size(); ++node)
        gauge.add(gradients[node], volumes[node]);
    return gauge.large();
}

} // namespace soffit::meshfree
