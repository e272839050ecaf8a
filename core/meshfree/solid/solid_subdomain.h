// Subdomain collocation in space: the forces on each particle's cell sum to zero.
#pragma once

#include "core/meshfree/balance.h"
#include "core/meshfree/solid/weighted_balance.h"

namespace soffit::meshfree {

/// One for each tetrahedron.
[[nodiscard]] std::vector<TetrahedronFit> fitTetrahedra(const SolidCloud& cloud, const Progress& progress = {});

struct SolidEquilibrium : EquilibriumIn<3> {
    /// The cells' balance was not stable, so the solve took the weighted one: see weighted_balance.h.
    bool isWeighted = false;
};

/// Takes a substance for each body. The bodies must be held: see findFreeMotion. Refuses a solve that fails.
[[nodiscard]] SolidEquilibrium solveOverSubdomains(const SolidCloud& cloud, const std::vector<TetrahedronFit>& fits,
                                                   const std::vector<Substance>& substances,
                                                   const SolidConditions& conditions, const Progress& progress = {});

} // namespace soffit::meshfree
