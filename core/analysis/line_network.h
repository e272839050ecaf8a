// Joins loose lines into a network in which they meet only at their ends.
#pragma once

#include "core/analysis/projection.h"

namespace soffit::analysis {

struct LineNetwork {
    std::vector<Vector2> points;
    std::vector<std::array<int, 2>> segments;
};

/// Lines of one piece are joined within 2 micrometres, so that hairline cracks stay open. Those of different pieces
/// are joined within what their chords may stray, so that two bodies that share a curve are bonded along it.
[[nodiscard]] LineNetwork joinLines(const std::vector<Line>& lines, const Progress& progress);

} // namespace soffit::analysis
