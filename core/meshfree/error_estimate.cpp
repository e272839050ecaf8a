#include "core/meshfree/error_estimate.h"

#include <algorithm>
#include <cmath>

namespace soffit::meshfree {

ErrorEstimate sumErrors(const std::vector<CornerError>& corners, std::size_t particleCount) {
    // A body that only shifts has strains of mere rounding, which this floor keeps from looking wrong.
    constexpr double leastStrain = 1e-11;
    std::vector<double> missed(particleCount);
    std::vector<double> stiffnesses(particleCount);
    double energy = 0;
    double missedEnergy = 0;
    for (const CornerError& corner : corners) {
        missed[corner.particle] += corner.missedEnergy;
        stiffnesses[corner.particle] += corner.stiffness;
        missedEnergy += corner.missedEnergy;
        energy += corner.energy + leastStrain * leastStrain * corner.stiffness;
    }
    ErrorEstimate estimate{std::sqrt(missedEnergy / energy),
                           static_cast<int>(std::ranges::max_element(missed) - missed.begin())};
    for (std::size_t i = 0; i < particleCount; ++i)
        estimate.strains.push_back(stiffnesses[i] > 0 ? std::sqrt(std::max(missed[i], 0.0) / stiffnesses[i]) : 0);
    return estimate;
}

} // namespace soffit::meshfree
