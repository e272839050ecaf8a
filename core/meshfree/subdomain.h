// Subdomain collocation: the forces on each particle's cell sum to zero.
#pragma once

#include "core/meshfree/balance.h"
#include "core/meshfree/conditions.h"
#include "core/meshfree/elasticity.h"

namespace soffit::meshfree {

using Equilibrium = EquilibriumIn<2>;

/// Takes a sheet for each triangle. The body must be held: see findFreeMotion. Refuses a solve that fails.
[[nodiscard]] Equilibrium solveOverSubdomains(const Cloud& cloud, const std::vector<Sheet>& sheets,
                                              const Conditions& conditions, const Progress& progress = {});

} // namespace soffit::meshfree
