#include "core/meshfree/fits.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace soffit::meshfree {
namespace {

using Matrix3 = Eigen::Matrix3d;
using CubicTerms = Eigen::Matrix<double, 9, 1>;
using std::numbers::sqrt2;

/// With the root of two, the size of the coefficients does not change when the axes turn.
Vector3 quadraticTerms(const Vector2& p) {
    return {p.x() * p.x(), sqrt2 * p.x() * p.y(), p.y() * p.y()};
}

/// Leaves out a curvature that the neighbours hardly settle, such as that across a strip two particles wide.
Matrix3 truncatedInverse(const Matrix3& normal) {
    constexpr double weakest = 1e-4;
    Eigen::SelfAdjointEigenSolver<Matrix3> eigen;
    eigen.computeDirect(normal);
    Matrix3 inverse = Matrix3::Zero();
    for (int i = 0; i < 3; ++i) {
        const Vector3 mode = eigen.eigenvectors().col(i);
        if (eigen.eigenvalues()[i] > weakest * eigen.eigenvalues()[2])
            inverse += mode * mode.transpose() / eigen.eigenvalues()[i];
    }
    return inverse;
}

CubicTerms cubicTerms(const Vector2& p) {
    const double x = p.x();
    const double y = p.y();
    return (CubicTerms() << x, y, x * x, x * y, y * y, x * x * x, x * x * y, x * y * y, y * y * y).finished();
}

Eigen::Matrix<double, 9, 2> cubicSlopes(const Vector2& p) {
    const double x = p.x();
    const double y = p.y();
    Eigen::Matrix<double, 9, 2> slopes;
    slopes.col(0) << 1, 0, 2 * x, y, 0, 3 * x * x, 2 * x * y, y * y, 0;
    slopes.col(1) << 0, 1, 0, x, 2 * y, 0, x * x, 2 * x * y, 3 * y * y;
    return slopes;
}

/// For each offset, what its value adds to the first `termCount` coefficients. The weight is 1 / distance^4.
std::vector<CubicTerms> leastSquaresWeights(std::span<const Vector2> offsets, int termCount) {
    std::vector<CubicTerms> weights;
    weights.reserve(offsets.size());
    Eigen::Matrix<double, 9, 9> normal = Eigen::Matrix<double, 9, 9>::Zero();
    for (const Vector2& offset : offsets) {
        CubicTerms terms = cubicTerms(offset);
        terms.tail(9 - termCount).setZero();
        weights.emplace_back(terms / (offset.squaredNorm() * offset.squaredNorm()));
        normal += weights.back().lazyProduct(terms.transpose());
    }
    // Where terms cannot be told apart, this gives the fit to those of the lower degree.
    normal.diagonal().segment<3>(2).array() += 1e-8;
    normal.diagonal().tail<4>().array() += 1e-6;
    const auto factors = normal.ldlt();
    for (CubicTerms& weight : weights)
        weight = factors.solve(weight).eval();
    return weights;
}

/// How much an error in the values changes the gradient.
double sensitivityOf(const std::vector<CubicTerms>& weights) {
    double sum = 0;
    for (const CubicTerms& weight : weights)
        sum += weight.head<2>().norm();
    return sum;
}

} // namespace

TriangleFit::TriangleFit(const Cloud& cloud, int triangle) {
    const Triangle& own = cloud.triangles()[triangle];
    const std::vector<int> found = cloud.neighbours(own.particles, own.region, mostParticles);
    std::ranges::copy(found, m_particles.begin());
    m_count = found.size();

    const Corners corners = cloud.cornersOf(triangle);
    m_centroid = corners.centroid();
    Matrix3 termsAtCorners;
    for (int i = 0; i < 3; ++i) {
        m_linear.col(i) = -rightOf(corners.side((i + 1) % 3).along()) / (2 * corners.area());
        termsAtCorners.col(i) = quadraticTerms(corners[i] - m_centroid);
    }
    m_interpolatedSlopes = m_linear * termsAtCorners.transpose();

    // c minimises sum_j w_j (c . a_j - b_j)^2, where a_j and b_j are what the plane misses of q and u at particle j.
    Matrix3 normal = Matrix3::Zero();
    Eigen::Matrix<double, 3, mostParticles> right = Eigen::Matrix<double, 3, mostParticles>::Zero();
    for (int j = 3; j < std::ssize(found); ++j) {
        const Vector2 offset = cloud.position(found[j]) - m_centroid;
        const Vector3 shares = corners.sharesAt(cloud.position(found[j]));
        const Vector3 missed = quadraticTerms(offset) - termsAtCorners * shares;
        const Vector3 weighted = missed / (offset.squaredNorm() * offset.squaredNorm());
        normal += weighted * missed.transpose();
        right.col(j) = weighted;
        right.leftCols<3>() -= weighted * shares.transpose();
    }
    m_curvatures = truncatedInverse(normal).lazyProduct(right);
}

TriangleFit::Gradients TriangleFit::gradientsAt(const Vector2& point) const {
    const Vector2 p = point - m_centroid;
    Eigen::Matrix<double, 2, 3> slopes;
    slopes << 2 * p.x(), sqrt2 * p.y(), 0, 0, sqrt2 * p.x(), 2 * p.y();
    slopes -= m_interpolatedSlopes;
    Gradients gradients = slopes.lazyProduct(m_curvatures);
    gradients.leftCols<3>() += m_linear;
    return gradients;
}

Matrix2 TriangleFit::gradientAt(const Vector2& point, const Displacements& displacements) const {
    const Gradients gradients = gradientsAt(point);
    Matrix2 gradient = Matrix2::Zero();
    for (int j = 1; j < std::ssize(particles()); ++j)
        gradient += (displacements[m_particles[j]] - displacements[m_particles[0]]) * gradients.col(j).transpose();
    return gradient;
}

ParticleFit::ParticleFit(const Cloud& cloud, int particle, int region, const Displacements& displacements)
    : m_centre(cloud.position(particle)), m_value(displacements[particle]) {
    constexpr double mostSensitivity = 25;
    constexpr std::array<std::pair<std::size_t, int>, 4> neighboursAndTerms{{{21, 9}, {36, 9}, {21, 5}, {9, 2}}};
    for (const auto& [count, termCount] : neighboursAndTerms) {
        const std::vector<int> found = cloud.neighbours({&particle, 1}, region, count);
        m_radius = (cloud.position(found.back()) - m_centre).norm();
        std::vector<Vector2> offsets;
        for (std::size_t j = 1; j < found.size(); ++j)
            offsets.emplace_back((cloud.position(found[j]) - m_centre) / m_radius);
        const std::vector<CubicTerms> weights = leastSquaresWeights(offsets, termCount);
        const bool isSound = std::ssize(offsets) > termCount &&
                             sensitivityOf(weights) < mostSensitivity * sensitivityOf(leastSquaresWeights(offsets, 2));
        m_coefficients.setZero();
        for (std::size_t j = 1; j < found.size(); ++j)
            m_coefficients += (displacements[found[j]] - m_value) * weights[j - 1].transpose();
        if (isSound) return;
    }
}

Vector2 ParticleFit::valueAt(const Vector2& point) const {
    return m_value + m_coefficients.lazyProduct(cubicTerms((point - m_centre) / m_radius));
}

Matrix2 ParticleFit::gradientAt(const Vector2& point) const {
    return m_coefficients.lazyProduct(cubicSlopes((point - m_centre) / m_radius)) / m_radius;
}

} // namespace soffit::meshfree
