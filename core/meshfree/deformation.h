// How large the strains and rotations of a result are.
#pragma once

#include "core/base/vectors.h"

#include <vector>

namespace soffit::meshfree {

/// The greatest first.
[[nodiscard]] Vector3 principalValues(const Eigen::Matrix3d& symmetric);

struct Deformation {
    double strain = 0;
    /// In radians.
    double rotation = 0;
};

class DeformationGauge {
public:
    /// A displacement gradient, and the area or volume for which it stands.
    void add(const Eigen::Matrix3d& gradient, double size);
    /// What a hundredth of the body exceeds, so that singular points do not count.
    [[nodiscard]] Deformation large() const;

private:
    std::vector<std::pair<double, double>> m_strains;
    std::vector<std::pair<double, double>> m_rotations;
};

} // namespace soffit::meshfree
