// Finds the displacements under which the forces on each particle balance, in two or three dimensions.
#pragma once

#include "core/meshfree/gmres.h"
#include "core/meshfree/restraints.h"

namespace soffit::meshfree {

template <int D>
struct BlockIn {
    int particle = 0;
    MatrixIn<D> stiffness = MatrixIn<D>::Zero();
};

/// For each particle, what each displacement adds to the force that it needs from outside.
template <int D>
using RowsIn = std::vector<std::vector<BlockIn<D>>>;

template <int D>
struct EquilibriumIn {
    FieldIn<D> displacements;
    /// What restraints and springs exert on each particle.
    FieldIn<D> reactions;
    /// Totals. The body force is among the applied.
    VectorIn<D> applied = VectorIn<D>::Zero();
    VectorIn<D> reaction = VectorIn<D>::Zero();
};

/// From displacements to the forces that the particles need from outside.
template <int D>
using ForcesOf = std::function<FieldIn<D>(const FieldIn<D>&)>;

/// The rows must outlive it.
template <int D>
[[nodiscard]] ForcesOf<D> forcesOfRows(const RowsIn<D>& rows);

/// For equations that conserve force.
template <int D>
class IterativeBalance {
public:
    /// The `symmetric` rows are near the equations and far sparser, and precondition GMRES. The conditions must
    /// outlive it.
    IterativeBalance(const RowsIn<D>& symmetric, const ConditionsIn<D>& conditions, const Progress& progress);

    /// `loads` take the place of the conditions' forces. Refuses a solve that fails.
    [[nodiscard]] EquilibriumIn<D> solve(const ForcesOf<D>& forcesOf, const FieldIn<D>& loads, const Progress& progress,
                                         int mostSteps = mostGmresSteps) const;

private:
    const ConditionsIn<D>& m_conditions;
    LinearMap m_inverse;
};

/// For any rows, by sparse LU.
[[nodiscard]] EquilibriumIn<2> balanceByElimination(const RowsIn<2>& rows, const FieldIn<2>& loads,
                                                    const ConditionsIn<2>& conditions, const Progress& progress);

} // namespace soffit::meshfree
