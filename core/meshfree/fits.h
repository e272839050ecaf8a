// Weighted least-squares polynomials over neighbours: where all derivatives come from.
#pragma once

#include "core/meshfree/cloud.h"

namespace soffit::meshfree {

using Matrix2 = Eigen::Matrix2d;
/// One for each particle.
using Displacements = std::vector<Vector2>;

/// The quadratic that passes through a triangle's corners and comes closest to their neighbours:
/// u(x) = sum_i l_i(x) u_i + c . (q(x) - sum_i l_i(x) q(x_i)), with barycentric l and q = (x^2, sqrt(2) x y, y^2).
class TriangleFit {
public:
    static constexpr int mostParticles = 12;
    /// A column for each of particles(), then zeros.
    using Gradients = Eigen::Matrix<double, 2, mostParticles>;

    TriangleFit() = default;
    TriangleFit(const Cloud& cloud, int triangle);

    /// The corners come first.
    [[nodiscard]] std::span<const int> particles() const { return {m_particles.data(), m_count}; }
    /// What each particle's value adds to the gradient at a point.
    [[nodiscard]] Gradients gradientsAt(const Vector2& point) const;
    /// The same for the plane through the corners alone.
    [[nodiscard]] const Eigen::Matrix<double, 2, 3>& linearGradients() const { return m_linear; }
    /// du_i / dx_j
    [[nodiscard]] Matrix2 gradientAt(const Vector2& point, const Displacements& displacements) const;

private:
    std::array<int, mostParticles> m_particles{};
    std::size_t m_count = 0;
    Vector2 m_centroid;
    Eigen::Matrix<double, 2, 3> m_linear;
    /// The gradient of sum_i l_i(x) q(x_i).
    Eigen::Matrix<double, 2, 3> m_interpolatedSlopes;
    /// From the particles' values to c.
    Eigen::Matrix<double, 3, mostParticles> m_curvatures;
};

/// The cubic through one particle's displacement that comes closest to its neighbours' in a region.
/// Where they cannot settle a cubic, as in a strip two particles wide, it has a lower degree.
class ParticleFit {
public:
    ParticleFit(const Cloud& cloud, int particle, int region, const Displacements& displacements);

    [[nodiscard]] Vector2 valueAt(const Vector2& point) const;
    /// du_i / dx_j
    [[nodiscard]] Matrix2 gradientAt(const Vector2& point) const;

private:
    Vector2 m_centre;
    Vector2 m_value;
    double m_radius = 1;
    Eigen::Matrix<double, 2, 9> m_coefficients;
};

} // namespace soffit::meshfree
