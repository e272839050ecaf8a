// Subdomain collocation: the forces on each particle's cell sum to zero.
#pragma once

#include "core/meshfree/conditions.h"
#include "core/meshfree/elasticity.h"

namespace soffit::meshfree {

struct Equilibrium {
    Displacements displacements;
    /// What restraints and springs exert on each particle.
    std::vector<Vector2> reactions;
    /// Totals. The body force is among the applied.
    Vector2 applied = Vector2::Zero();
    Vector2 reaction = Vector2::Zero();
};

/// Takes a sheet for each triangle. The body must be held: see findFreeMotion. Refuses a solve that fails.
[[nodiscard]] Equilibrium solveOverSubdomains(const Cloud& cloud, const std::vector<Sheet>& sheets,
                                              const Conditions& conditions, const Progress& progress = {});

} // namespace soffit::meshfree
