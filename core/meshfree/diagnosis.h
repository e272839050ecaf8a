// Finds the places where a result should not be taken at its word.
#pragma once

#include "core/meshfree/deformation.h"
#include "core/meshfree/recovery.h"

namespace soffit::meshfree {

/// A place in a wall that has fewer than four particles across it, if there is such a wall.
[[nodiscard]] std::optional<Vector2> findThinWall(const Cloud& cloud, const Outline& outline);

/// The particle at or beside this one where the values peak, if they stand out from those a few particles away.
[[nodiscard]] std::optional<int> findPeakAt(const Cloud& cloud, const std::vector<double>& values, int particle);

[[nodiscard]] Deformation largeDeformationOf(const Cloud& cloud, const Gradients& gradients);

} // namespace soffit::meshfree
