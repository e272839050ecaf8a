// Weighted least-squares polynomials over neighbours in space: where all derivatives come from.
#pragma once

#include "core/meshfree/restraints.h"
#include "core/meshfree/solid/solid_cloud.h"

namespace soffit::meshfree {

/// The quadratic that passes through a tetrahedron's corners and comes closest to their neighbours. Unlike the linear
/// one, it stays sound for a tetrahedron that is flat.
struct TetrahedronFit {
    static constexpr int mostParticles = 26;

    TetrahedronFit() = default;
    TetrahedronFit(const SolidCloud& cloud, int tetrahedron);

    /// Near 1 if the tetrahedron is well shaped. For a sliver, whose linear fit is far stiffer than this one, it is the
    /// share of that stiffness which is real. This is that over the volume, which stays finite.
    [[nodiscard]] double soundnessPerVolume(const TetrahedronCorners& corners) const;

    /// The corners come first.
    std::array<int, mostParticles> particles{};
    int count = 0;
    /// What each particle's value adds to the derivatives at the centroid: x, y, z, xx, yy, zz, xy, yz, xz.
    Eigen::Matrix<double, 9, mostParticles> derivatives;
};

/// The symmetric matrix of the second derivatives among those nine.
template <typename Column>
Matrix3 hessianOf(const Column& d) {
    return (Matrix3() << d[3], d[6], d[8], d[6], d[4], d[7], d[8], d[7], d[5]).finished();
}

/// The cubic through one node's value that comes closest to its neighbours'. Terms that they cannot settle, as across
/// a thin wall, are left out.
class NodeFit {
public:
    NodeFit(const SolidCloud& cloud, int node);

    /// What a neighbour's value, less the node's own, adds to the value and to the gradient at a point.
    struct Weight {
        int particle = 0;
        double value = 0;
        Vector3 gradient;
    };
    [[nodiscard]] std::vector<Weight> weightsAt(const Vector3& point) const;

private:
    Vector3 m_centre;
    Matrix3 m_metric;
    Eigen::Matrix<double, 19, 19> m_inverse;
    std::vector<std::pair<int, Eigen::Matrix<double, 19, 1>>> m_weightedTerms;
};

/// du_i / dx_j, from the weights of a fit through this particle.
[[nodiscard]] Matrix3 gradientOf(const std::vector<NodeFit::Weight>& weights, int particle, const FieldIn<3>& u);

} // namespace soffit::meshfree
