// Point collocation, as in Park et al.: the strong form of equilibrium holds at each particle.
#pragma once

#include "core/meshfree/subdomain.h"

namespace soffit::meshfree {

/// The curve's true normal at one end of a link, to the right of it, and as long as half the link.
[[nodiscard]] Vector2 normalOfHalfLink(const Outline& outline, const Link& link, int particle);

/// Like solveOverSubdomains, but it conserves no force: the reactions may miss the loads.
[[nodiscard]] Equilibrium solveAtPoints(const Cloud& cloud, const Outline& outline, const std::vector<Sheet>& sheets,
                                        const Conditions& conditions, const Progress& progress = {});

} // namespace soffit::meshfree
