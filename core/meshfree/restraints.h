// What holds and loads the particles, in two or three dimensions.
#pragma once

#include "core/base/vectors.h"

#include <vector>

namespace soffit::meshfree {

template <int D>
using VectorIn = Eigen::Matrix<double, D, 1>;
template <int D>
using MatrixIn = Eigen::Matrix<double, D, D>;
/// A displacement or a force for each particle.
template <int D>
using FieldIn = std::vector<VectorIn<D>>;

/// Lines of action that miss being parallel, or miss a common point, by less than this share hold nothing.
constexpr double supportSlack = 1e-5;

/// The directions in which one particle's displacement is prescribed.
template <int D>
class RestraintIn {
public:
    /// Prescribes direction . u = value for a unit vector. Returns false if that contradicts what is held already.
    [[nodiscard]] bool hold(const VectorIn<D>& direction, double value) {
        const VectorIn<D> free = m_freedom * direction;
        const double lacking = value - direction.dot(m_prescribed);
        if (free.norm() < supportSlack)
            return std::abs(lacking) <= supportSlack * std::max(std::abs(value), m_prescribed.norm());
        m_prescribed += lacking / free.squaredNorm() * free;
        m_freedom -= free * free.transpose() / free.squaredNorm();
        if (m_freedom.trace() < 0.5) m_freedom.setZero();
        return true;
    }

    /// Projects onto the directions that are still free.
    [[nodiscard]] const MatrixIn<D>& freedom() const { return m_freedom; }
    [[nodiscard]] MatrixIn<D> held() const { return MatrixIn<D>::Identity() - m_freedom; }
    /// Zero along the free directions.
    [[nodiscard]] const VectorIn<D>& prescribed() const { return m_prescribed; }

private:
    MatrixIn<D> m_freedom = MatrixIn<D>::Identity();
    VectorIn<D> m_prescribed = VectorIn<D>::Zero();
};

struct Share {
    int particle = 0;
    double weight = 0;
};

/// Its travel is sum_i lever_i . u_i, and its force on each particle is stiffness (rest - travel) lever_i.
template <int D>
struct SpringIn {
    struct Pull {
        int particle = 0;
        VectorIn<D> lever;
    };
    std::vector<Pull> pulls;
    double stiffness = 0;
    double rest = 0;

    /// Acts on the mean displacement along a direction. The weights sum to 1.
    static SpringIn onMean(const std::vector<Share>& shares, const VectorIn<D>& direction, double stiffness,
                           double rest = 0) {
        SpringIn spring{{}, stiffness, rest};
        for (const auto& [particle, weight] : shares)
            spring.pulls.push_back({particle, weight * direction});
        return spring;
    }
    [[nodiscard]] double travel(const FieldIn<D>& displacements) const {
        double sum = 0;
        for (const auto& [particle, lever] : pulls)
            sum += lever.dot(displacements[particle]);
        return sum;
    }
    void spread(double force, FieldIn<D>& forces) const {
        for (const auto& [particle, lever] : pulls)
            forces[particle] += force * lever;
    }
};

template <int D>
struct ConditionsIn {
    explicit ConditionsIn(std::size_t particleCount)
        : restraints(particleCount), forces(particleCount, VectorIn<D>::Zero()) {}

    /// These two have one for each particle. Body forces come on top.
    std::vector<RestraintIn<D>> restraints;
    FieldIn<D> forces;
    std::vector<SpringIn<D>> springs;
};

} // namespace soffit::meshfree
