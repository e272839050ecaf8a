// After Zienkiewicz and Zhu: the recovered strains e* stand in for the true ones, against the e of the cells' fits.
#pragma once

#include <vector>

namespace soffit::meshfree {

/// At one corner of a triangle or tetrahedron. All three are times the corner's share of the size.
struct CornerError {
    int particle = 0;
    /// D_11, e*' D e* and (e* - e)' D (e* - e)
    double stiffness = 0;
    double energy = 0;
    double missedEnergy = 0;
};

struct ErrorEstimate {
    /// In the energy norm, as a share of the solution's.
    double relative = 0;
    /// The particle that adds most to it.
    int worst = 0;
    /// For each particle, the strain along one axis that has the energy of its error.
    std::vector<double> strains;
};

[[nodiscard]] ErrorEstimate sumErrors(const std::vector<CornerError>& corners, std::size_t particleCount);

} // namespace soffit::meshfree
