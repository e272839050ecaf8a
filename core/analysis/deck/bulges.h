// How the edges of a solid's elements must bend to follow its curved faces.
#pragma once

#include "core/analysis/deck/slivers.h"
#include "core/analysis/solid/solid_cells.h"

namespace soffit::analysis::deck {

/// How far the middle of an edge moves, by its two points with the lower first. Straight edges are left out.
using Bulges = std::map<std::pair<int, int>, Vector3>;

/// Edges just below a face bend with it. Otherwise the elements of a thin wall would be squeezed flat.
[[nodiscard]] Bulges bulgesOf(const SolidCells& solid, const SliverFreeMesh& mesh, const Progress& progress);

} // namespace soffit::analysis::deck
