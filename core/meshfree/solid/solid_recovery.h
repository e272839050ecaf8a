// Strains from the displacements of a solid, and how far to believe them.
#pragma once

#include "core/meshfree/deformation.h"
#include "core/meshfree/error_estimate.h"
#include "core/meshfree/solid/solid_elasticity.h"
#include "core/meshfree/solid/solid_fits.h"

namespace soffit::meshfree {

/// du_i / dx_j at each node.
[[nodiscard]] std::vector<Matrix3> recoverGradients(const SolidCloud& cloud, const FieldIn<3>& displacements,
                                                    const Progress& progress = {});

struct SolidSample {
    Vector3 displacement = Vector3::Zero();
    Matrix3 gradient = Matrix3::Zero();
};

/// Blends the fits of a tetrahedron's four nodes.
[[nodiscard]] SolidSample sampleAt(const SolidCloud& cloud, const FieldIn<3>& displacements, int tetrahedron,
                                   const Vector3& point);

/// Keeps the strains along free faces with these normals, and gives the others the values that leave the faces
/// without traction. A fit that sees only one side is least sure of just those.
[[nodiscard]] Matrix3 strainAtFreeFaces(const Matrix3& strain, const std::vector<Vector3>& normals,
                                        const Substance& substance);

[[nodiscard]] ErrorEstimate estimateError(const SolidCloud& cloud, const std::vector<TetrahedronFit>& fits,
                                          const std::vector<Substance>& substances, const FieldIn<3>& displacements,
                                          const std::vector<Matrix3>& gradients, const Progress& progress = {});

[[nodiscard]] Deformation largeDeformationOf(const SolidCloud& cloud, const std::vector<Matrix3>& gradients);

} // namespace soffit::meshfree
