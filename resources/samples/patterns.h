// The irregular outlines of the sample's damage, shared by its geometry and its photos so that the two agree.
#pragma once

#include "core/base/vectors.h"

#include <vector>

namespace soffit::samples {

/// Smooth noise from 0 to 1, with features about 1 wide and finer ones on top. Always the same for one place.
[[nodiscard]] double noise(const Vector2& place, int octaves = 4);

/// About 1: the radius of a ragged blot in the direction `angle`.
[[nodiscard]] double blotRadius(double angle);

/// Flexural cracks that rise from the bottom of the unit square.
[[nodiscard]] std::vector<std::vector<Vector2>> crackLines();

} // namespace soffit::samples
