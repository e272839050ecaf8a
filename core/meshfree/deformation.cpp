#include "core/meshfree/deformation.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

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

Vector3 principalValues(const Eigen::Matrix3d& symmetric) {
    return Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>()
        .computeDirect(symmetric, Eigen::EigenvaluesOnly)
        .eigenvalues()
        .reverse();
}

void DeformationGauge::add(const Eigen::Matrix3d& gradient, double size) {
    m_strains.emplace_back(principalValues((gradient + gradient.transpose()) / 2).cwiseAbs().maxCoeff(), size);
    m_rotations.emplace_back((gradient - gradient.transpose()).norm() / std::sqrt(8), size);
}

Deformation DeformationGauge::large() const {
    return {topPercentile(m_strains), topPercentile(m_rotations)};
}

} // namespace soffit::meshfree
