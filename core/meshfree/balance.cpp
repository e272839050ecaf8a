#include "core/meshfree/balance.h"

#include "core/base/parallel.h"
#include "core/base/problem.h"
#include "core/meshfree/factors.h"

namespace soffit::meshfree {
namespace {

using Eigen::VectorXd;

/// K u. Since K does not resist a shift, differences give the same with less rounding.
template <int D>
FieldIn<D> elasticForces(const RowsIn<D>& rows, const FieldIn<D>& u) {
    FieldIn<D> forces(u.size());
    parallelFor(u.size(), [&](std::size_t i) {
        VectorIn<D> sum = VectorIn<D>::Zero();
        for (const BlockIn<D>& block : rows[i])
            sum += block.stiffness * (u[block.particle] - u[i]);
        forces[i] = sum;
    });
    return forces;
}

template <int D>
VectorXd freePartOf(const FieldIn<D>& forces, const ConditionsIn<D>& conditions) {
    VectorXd vector(D * std::ssize(forces));
    for (int i = 0; i < std::ssize(forces); ++i)
        vector.segment<D>(D * i) = conditions.restraints[i].freedom() * forces[i];
    return vector;
}

template <int D>
FieldIn<D> freeDisplacements(const VectorXd& vector, const ConditionsIn<D>& conditions) {
    FieldIn<D> u(conditions.restraints.size());
    for (int i = 0; i < std::ssize(u); ++i)
        u[i] = conditions.restraints[i].freedom() * vector.segment<D>(D * i);
    return u;
}

struct Inversion {
    LinearMap preconditioner;
    int mostSteps = mostGmresSteps;
};

enum class Entries { All, Lower };

/// P (K + springs) P + s (I - P), where P projects onto the free directions and s is of the size of K.
template <int D>
std::vector<MatrixEntry> entriesOf(const RowsIn<D>& rows, const ConditionsIn<D>& conditions, Entries wanted) {
    std::vector<MatrixEntry> entries;
    const auto isWanted = [&](int row, int column) { return wanted == Entries::All || column <= row; };
    const auto add = [&](int i, int j, const MatrixIn<D>& block) {
        for (int row = D * i; row < D * i + D; ++row)
            for (int column = D * j; column < D * j + D && isWanted(row, column); ++column)
                entries.push_back({row, column, block(row % D, column % D)});
    };
    const auto freedom = [&](int particle) { return conditions.restraints[particle].freedom(); };
    for (int i = 0; i < std::ssize(rows); ++i) {
        for (const auto& [j, stiffness] : rows[i]) {
            if (!isWanted(i, j)) continue;
            MatrixIn<D> block = freedom(i) * stiffness * freedom(j);
            if (i == j) block += stiffness.norm() * conditions.restraints[i].held();
            add(i, j, block);
        }
    }
    for (const SpringIn<D>& spring : conditions.springs)
        for (const auto& [i, first] : spring.pulls)
            for (const auto& [j, second] : spring.pulls)
                if (isWanted(i, j))
                    add(i, j, spring.stiffness * freedom(i) * first * (freedom(j) * second).transpose());
    return entries;
}

template <int D>
FieldIn<D> displacementsUnder(FieldIn<D> loads, const ForcesOf<D>& forcesOf, const Inversion& invert,
                              const ConditionsIn<D>& conditions, const Progress& progress) {
    const auto resistance = [&](const FieldIn<D>& u) {
        FieldIn<D> forces = forcesOf(u);
        for (const SpringIn<D>& spring : conditions.springs)
            spring.spread(spring.stiffness * spring.travel(u), forces);
        return freePartOf<D>(forces, conditions);
    };
    FieldIn<D> u;
    u.reserve(loads.size());
    for (const RestraintIn<D>& restraint : conditions.restraints)
        u.push_back(restraint.prescribed());
    for (const SpringIn<D>& spring : conditions.springs)
        spring.spread(spring.stiffness * spring.rest, loads);
    const VectorXd solution = solveByGmres(
        [&](const VectorXd& x) { return resistance(freeDisplacements<D>(x, conditions)); }, invert.preconditioner,
        freePartOf<D>(loads, conditions) - resistance(u), progress, invert.mostSteps);
    const FieldIn<D> free = freeDisplacements<D>(solution, conditions);
    for (std::size_t i = 0; i < u.size(); ++i)
        u[i] += free[i];
    return u;
}

/// Along a free direction only springs react. Along a held one, the reaction is all that the particle lacks.
template <int D>
EquilibriumIn<D> equilibriumOf(const ForcesOf<D>& forcesOf, const Inversion& invert, const FieldIn<D>& loads,
                               const ConditionsIn<D>& conditions, const Progress& progress) {
    EquilibriumIn<D> found{displacementsUnder<D>(loads, forcesOf, invert, conditions, progress),
                           FieldIn<D>(loads.size(), VectorIn<D>::Zero())};
    for (const SpringIn<D>& spring : conditions.springs)
        spring.spread(spring.stiffness * (spring.rest - spring.travel(found.displacements)), found.reactions);
    const FieldIn<D> needed = forcesOf(found.displacements);
    for (std::size_t i = 0; i < loads.size(); ++i) {
        const RestraintIn<D>& restraint = conditions.restraints[i];
        found.reactions[i] = restraint.freedom() * found.reactions[i] + restraint.held() * (needed[i] - loads[i]);
        found.applied += loads[i];
        found.reaction += found.reactions[i];
    }
    return found;
}

/// Holds for any converged solve, so a miss means that rounding has eaten the result.
template <int D>
void requireBalance(const EquilibriumIn<D>& found, const FieldIn<D>& loads) {
    if (std::ranges::all_of(loads, [](const VectorIn<D>& load) { return load.isZero(0); })) return;
    double scale = 0;
    for (std::size_t i = 0; i < loads.size(); ++i)
        scale += loads[i].norm() + found.reactions[i].norm();
    const double miss = (found.applied + found.reaction).norm();
    if (!(miss <= 1e-4 * scale))
        throw Refusal({}, Text("The solve did not converge: the reactions miss the loads by %1 N.").arg(miss),
                      Text("Check for a spring or a material that is far too soft beside the others."));
}

} // namespace

template <int D>
ForcesOf<D> forcesOfRows(const RowsIn<D>& rows) {
    return [&rows](const FieldIn<D>& u) { return elasticForces<D>(rows, u); };
}

template <int D>
IterativeBalance<D>::IterativeBalance(const RowsIn<D>& symmetric, const ConditionsIn<D>& conditions,
                                      const Progress& progress)
    : m_conditions(conditions),
      m_inverse(
          choleskyInverse(D * symmetric.size(), D, entriesOf<D>(symmetric, conditions, Entries::Lower), progress)) {}

template <int D>
EquilibriumIn<D> IterativeBalance<D>::solve(const ForcesOf<D>& forcesOf, const FieldIn<D>& loads,
                                            const Progress& progress, int mostSteps) const {
    EquilibriumIn<D> found = equilibriumOf<D>(forcesOf, {m_inverse, mostSteps}, loads, m_conditions, progress);
    requireBalance<D>(found, loads);
    return found;
}

template ForcesOf<2> forcesOfRows<2>(const RowsIn<2>&);
template ForcesOf<3> forcesOfRows<3>(const RowsIn<3>&);
template class IterativeBalance<2>;
template class IterativeBalance<3>;

EquilibriumIn<2> balanceByElimination(const RowsIn<2>& rows, const FieldIn<2>& loads, const ConditionsIn<2>& conditions,
                                      const Progress& progress) {
    // With the factors of the rows themselves, GMRES is iterative refinement.
    const LinearMap inverse = luInverse(2 * loads.size(), entriesOf<2>(rows, conditions, Entries::All), progress);
    return equilibriumOf<2>(forcesOfRows<2>(rows), {inverse}, loads, conditions, progress.part(0.8, 1));
}

} // namespace soffit::meshfree
