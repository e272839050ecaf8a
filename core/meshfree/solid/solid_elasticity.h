// Hooke's law in space.
#pragma once

#include "core/meshfree/solid/space_math.h"

namespace soffit::meshfree {

/// What a body is made of.
struct Substance {
    Substance(double youngsModulus, double nu, const Vector3& forcePerVolume = Vector3::Zero())
        : lambda(youngsModulus * nu / ((1 + nu) * (1 - 2 * nu))), mu(youngsModulus / (2 * (1 + nu))),
          bodyForce(forcePerVolume) {}

    /// s = lambda tr(e) I + 2 mu e
    [[nodiscard]] Matrix3 stressOf(const Matrix3& strain) const {
        return lambda * strain.trace() * Matrix3::Identity() + 2 * mu * strain;
    }
    /// From n g' to what a displacement with the gradient g adds to the traction on the normal n.
    [[nodiscard]] Matrix3 stiffnessOf(const Matrix3& product) const {
        return lambda * product + mu * (product.transpose() + product.trace() * Matrix3::Identity());
    }

    double lambda;
    double mu;
    Vector3 bodyForce;
};

/// From du_i / dx_j.
inline Matrix3 strainTensorOf(const Matrix3& gradient) {
    return (gradient + gradient.transpose()) / 2;
}

} // namespace soffit::meshfree
