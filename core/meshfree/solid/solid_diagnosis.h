// Finds the places where the result for a solid should not be taken at its word.
#pragma once

#include "core/meshfree/solid/solid_cloud.h"

namespace soffit::meshfree {

/// For each particle, whether it is on an edge at which the boundary turns into the material, or at which two bodies
/// leave such an edge between them: the roots of notches and cracks.
[[nodiscard]] std::vector<bool> findReentrantParticles(const SolidCloud& cloud, const Surface& surface);

/// A place in a wall that has fewer than four particles across it, if there is such a wall.
[[nodiscard]] std::optional<Vector3> findThinWall(const SolidCloud& cloud, const Surface& surface);

/// Those that are up to this many tetrahedra from a particle, itself included.
[[nodiscard]] std::vector<int> particlesAround(const SolidCloud& cloud, int particle, int rings);

} // namespace soffit::meshfree
