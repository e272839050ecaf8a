#include "core/analysis/result.h"

#include "core/meshfree/deformation.h"

namespace soffit::analysis {
namespace {

Stress componentsOf(const Eigen::Matrix3d& tensor) {
    return (Stress() << tensor.diagonal(), tensor(0, 1), tensor(1, 2), tensor(0, 2)).finished();
}

} // namespace

bool PointResult::takeIfMoreStressed(const Eigen::Matrix3d& strainTensor, const Eigen::Matrix3d& stressTensor) {
    // sqrt(3/2 s : s), with the deviator s.
    const double other =
        std::sqrt(1.5 * (stressTensor - stressTensor.trace() / 3 * Eigen::Matrix3d::Identity()).squaredNorm());
    if (other < vonMises) return false;
    vonMises = other;
    stress = componentsOf(stressTensor);
    strain = componentsOf(strainTensor);
    principalStresses = meshfree::principalValues(stressTensor);
    return true;
}

} // namespace soffit::analysis
