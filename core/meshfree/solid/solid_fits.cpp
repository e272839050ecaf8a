#include "core/meshfree/solid/solid_fits.h"

#include <Eigen/Cholesky>

#include <utility>

namespace soffit::meshfree {
namespace {

template <int Rows, int Columns = 1>
using Fixed = Eigen::Matrix<double, Rows, Columns>;

struct Neighbour {
    int particle = 0;
    Vector3 offset;
    double square = 0;
};

/// Particles around a centre, in coordinates in which they spread by about 1 in each direction. So a thin wall, or
/// rows that are far apart, give as sound a fit as an even cloud.
struct Neighbourhood {
    /// Keeps the seeds, and the nearest others up to `count` in all, out of at least `pool`.
    Neighbourhood(const SolidCloud& cloud, std::span<const int> seeds, const Vector3& centre, std::size_t pool,
                  std::size_t count) {
        const std::vector<int> nodes = cloud.nodesAround(seeds, pool);
        members.reserve(nodes.size());
        Matrix3 spread = Matrix3::Zero();
        for (const int node : nodes) {
            const int particle = cloud.nodes()[node].particle;
            const Vector3& offset = members.emplace_back(Neighbour{particle, cloud.position(particle) - centre}).offset;
            spread += offset * offset.transpose();
        }
        spread.diagonal().array() += 1e-10 * spread.trace();
        metric = Matrix3((spread / static_cast<double>(nodes.size())).llt().matrixL()).inverse();
        for (Neighbour& member : members) {
            member.offset = metric * member.offset;
            member.square = member.offset.squaredNorm();
        }
        if (members.size() <= count) return;
        std::ranges::nth_element(members.begin() + std::ssize(seeds), members.begin() + static_cast<int>(count),
                                 members.end(), {}, &Neighbour::square);
        members.resize(count);
    }

    std::vector<Neighbour> members;
    Matrix3 metric;
};

Fixed<9> quadraticTerms(const Vector3& p) {
    const double x = p.x();
    const double y = p.y();
    const double z = p.z();
    constexpr double root = std::numbers::sqrt2;
    // With the root of two, the size of the coefficients does not change when the axes turn.
    return (Fixed<9>() << x, y, z, x * x, y * y, z * z, root * x * y, root * y * z, root * x * z).finished();
}

constexpr std::array<std::array<int, 2>, 6> secondAxes{{{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}}};

/// From the coefficients of those terms to the derivatives along the true axes.
Fixed<9, 9> derivativesOfTerms(const Matrix3& metric) {
    Fixed<9, 9> map = Fixed<9, 9>::Zero();
    map.topLeftCorner<3, 3>() = metric.transpose();
    for (int term = 0; term < 6; ++term) {
        const auto [a, b] = secondAxes[term];
        for (int derivative = 0; derivative < 6; ++derivative) {
            const auto [i, j] = secondAxes[derivative];
            map(3 + derivative, 3 + term) =
                (a == b ? 1 : std::numbers::sqrt2) * (metric(a, i) * metric(b, j) + metric(a, j) * metric(b, i));
        }
    }
    return map;
}

/// By Gauss and Jordan's elimination, which at this size is far quicker than Eigen's general solvers.
/// Returns the least pivot.
template <int Size>
double invertInPlace(Fixed<Size, Size>& matrix) {
    double least = HUGE_VAL;
    for (int k = 0; k < Size; ++k) {
        const double pivot = matrix(k, k);
        least = std::min(least, pivot);
        if (!(pivot > 0)) return 0;
        Fixed<Size> column = matrix.col(k) / pivot;
        column[k] = -1 / pivot;
        for (int j = 0; j < Size; ++j) {
            const double factor = std::exchange(matrix(k, j), 0.0);
            matrix.col(j) -= factor * column;
        }
        matrix.col(k) = -column;
    }
    return least;
}

Fixed<19> cubicTerms(const Vector3& p) {
    const double x = p.x();
    const double y = p.y();
    const double z = p.z();
    Fixed<19> terms;
    terms << x, y, z, x * x, y * y, z * z, x * y, y * z, x * z, x * x * x, y * y * y, z * z * z, x * x * y, x * x * z,
        y * y * x, y * y * z, z * z * x, z * z * y, x * y * z;
    return terms;
}

} // namespace

TetrahedronFit::TetrahedronFit(const SolidCloud& cloud, int tetrahedron) {
    const Neighbourhood near(cloud, cloud.tetrahedra()[tetrahedron].nodes, cloud.cornersOf(tetrahedron).centroid(), 20,
                             mostParticles);
    count = static_cast<int>(near.members.size());
    // The fit passes through the first corner because it is made to the differences from there.
    const Fixed<9> first = quadraticTerms(near.members[0].offset);
    Fixed<9, mostParticles> weighted = Fixed<9, mostParticles>::Zero();
    Fixed<9, 9> normal = Fixed<9, 9>::Zero();
    Fixed<9, 3> corners;
    particles[0] = near.members[0].particle;
    for (int j = 1; j < count; ++j) {
        const Neighbour& member = near.members[j];
        particles[j] = member.particle;
        const Fixed<9> terms = quadraticTerms(member.offset) - first;
        const double square = j < 4 ? 1 : std::max(member.square, 1.0);
        weighted.col(j) = terms / (square * square);
        normal += weighted.col(j).lazyProduct(terms.transpose());
        if (j < 4) corners.col(j - 1) = terms;
    }
    // A curvature that the neighbours hardly settle, such as that across a wall of two layers, is left out.
    constexpr double weakest = 0.02;
    Fixed<9, 9> inverse = normal;
    if (invertInPlace(inverse) < weakest || inverse.diagonal().tail<6>().maxCoeff() > 1 / weakest) {
        inverse = normal;
        inverse.diagonal().tail<6>().array() += weakest;
        invertInPlace(inverse);
    }
    // Lagrange's multipliers make it pass through the other three: c = (N^-1 - G E' N^-1) r + G u, with
    // G = N^-1 E (E' N^-1 E)^-1.
    const Fixed<9, 3> response = inverse.lazyProduct(corners);
    const Fixed<9, 3> gain = response.lazyProduct(Matrix3(corners.transpose().lazyProduct(response)).inverse().eval());
    const Fixed<9, 9> map = derivativesOfTerms(near.metric);
    inverse -= gain.lazyProduct(response.transpose());
    derivatives = Fixed<9, 9>(map.lazyProduct(inverse)).lazyProduct(weighted);
    derivatives.middleCols<3>(1) += map.lazyProduct(gain);
    derivatives.col(0) = -derivatives.rightCols<mostParticles - 1>().rowwise().sum();
}

double TetrahedronFit::soundnessPerVolume(const TetrahedronCorners& corners) const {
    const double volume = std::max(corners.volume(), 0.0);
    double slopes = 0;
    for (int corner = 0; corner < 4; ++corner)
        slopes += corners.slopeTimesVolume(corner).squaredNorm();
    const double matched = 2 * volume * derivatives.topLeftCorner<3, 4>().squaredNorm() / slopes;
    return matched * volume < 1 ? matched : 1 / volume;
}

NodeFit::NodeFit(const SolidCloud& cloud, int node) : m_centre(cloud.position(cloud.nodes()[node].particle)) {
    const Neighbourhood near(cloud, {&node, 1}, m_centre, 56, 61);
    m_metric = near.metric;
    Fixed<19, 19> normal = Fixed<19, 19>::Zero();
    m_weightedTerms.reserve(near.members.size());
    for (const Neighbour& member : std::span(near.members).subspan(1)) {
        const Fixed<19> terms = cubicTerms(member.offset);
        const double square = std::max(member.square, 1.0);
        const Fixed<19> weighted = terms / (square * square);
        normal += weighted.lazyProduct(terms.transpose());
        m_weightedTerms.emplace_back(member.particle, weighted);
    }
    // The higher terms are damped until they make the gradient no more than this much less sure.
    constexpr double mostSensitivity = 200;
    const double linear = Matrix3(normal.topLeftCorner<3, 3>()).inverse().trace();
    for (const auto& [quadratic, cubic] : {std::pair(0.0, 1e-9), {0.0, 0.01}, {0.0, 1.0}, {0.1, 100.0}, {100.0, 1e4}}) {
        m_inverse = normal;
        m_inverse.diagonal().segment<6>(3).array() += quadratic;
        m_inverse.diagonal().tail<10>().array() += cubic;
        if (invertInPlace(m_inverse) > 1e-7 && m_inverse.topLeftCorner<3, 3>().trace() < mostSensitivity * linear)
            break;
    }
}

std::vector<NodeFit::Weight> NodeFit::weightsAt(const Vector3& point) const {
    const Vector3 p = m_metric * (point - m_centre);
    Fixed<19, 3> slopes;
    for (int axis = 0; axis < 3; ++axis) {
        // This difference formula is exact up to the fourth degree.
        const auto across = [&](double step) {
            return Fixed<19>(cubicTerms(p + step * Vector3::Unit(axis)) - cubicTerms(p - step * Vector3::Unit(axis)));
        };
        slopes.col(axis) = (8 * across(1) - across(2)) / 12;
    }
    const Fixed<19> value = m_inverse.lazyProduct(cubicTerms(p));
    const Fixed<19, 3> gradient = m_inverse.lazyProduct(Fixed<19, 3>(slopes.lazyProduct(m_metric)));
    std::vector<Weight> weights;
    weights.reserve(m_weightedTerms.size());
    for (const auto& [particle, terms] : m_weightedTerms)
        weights.push_back({particle, value.dot(terms), gradient.transpose().lazyProduct(terms)});
    return weights;
}

Matrix3 gradientOf(const std::vector<NodeFit::Weight>& weights, int particle, const FieldIn<3>& u) {
    Matrix3 gradient = Matrix3::Zero();
    for (const NodeFit::Weight& weight : weights)
        gradient += (u[weight.particle] - u[particle]) * weight.gradient.transpose();
    return gradient;
}

} // namespace soffit::meshfree
