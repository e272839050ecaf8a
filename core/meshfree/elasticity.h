// Hooke's law in the plane. Strains and stresses are (xx, yy, xy), with the engineering shear strain.
#pragma once

#include "core/base/vectors.h"

namespace soffit::meshfree {

struct PlaneLaw {
    /// From strain to stress.
    Eigen::Matrix3d stiffness;
    /// The stress along the normal, as a share of xx + yy.
    double normalShare = 0;
    /// The same for the strain.
    double normalStrainShare = 0;
};

/// D = E / (1 - nu^2) [1 nu 0; nu 1 0; 0 0 (1 - nu) / 2]
inline PlaneLaw planeStress(double youngsModulus, double nu) {
    Eigen::Matrix3d shape;
    shape << 1, nu, 0, nu, 1, 0, 0, 0, (1 - nu) / 2;
    return {youngsModulus / (1 - nu * nu) * shape, 0, -nu / (1 - nu)};
}

/// That of plane stress, with E / (1 - nu^2) for E and nu / (1 - nu) for nu.
inline PlaneLaw planeStrain(double youngsModulus, double nu) {
    return {planeStress(youngsModulus / (1 - nu * nu), nu / (1 - nu)).stiffness, nu};
}

/// From du_i / dx_j.
inline Vector3 strainOf(const Eigen::Matrix2d& gradient) {
    return {gradient(0, 0), gradient(1, 1), gradient(0, 1) + gradient(1, 0)};
}

/// B(g): strain = B(g) u for a displacement u with the gradient g, and traction = B(n)' stress on a normal n.
inline Eigen::Matrix<double, 3, 2> strainMatrix(const Vector2& g) {
    return (Eigen::Matrix<double, 3, 2>() << g.x(), 0, 0, g.y(), g.y(), g.x()).finished();
}

/// What a triangle is made of, summed through its thickness.
struct Sheet {
    /// From strain to force per length.
    Eigen::Matrix3d stiffness = Eigen::Matrix3d::Zero();
    /// Per area.
    Vector2 bodyForce = Vector2::Zero();
    double thickness = 0;
};

} // namespace soffit::meshfree
