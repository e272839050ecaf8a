// Constrained Delaunay triangulation. It keeps CGAL, which is slow to compile, behind a header that seldom changes.
#pragma once

#include "core/base/vectors.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace soffit::geometry {

/// Triangulates what the loops wind around anticlockwise. Each loop is a run of `points` that stops before its entry
/// in `loopEnds`; points after the last loop are inner vertices. Where loops cross, points are appended.
/// Gives nothing for a tangle.
[[nodiscard]] std::vector<std::array<std::uint32_t, 3>> delaunay(std::vector<Vector2>& points,
                                                                 std::span<const std::uint32_t> loopEnds);

} // namespace soffit::geometry
