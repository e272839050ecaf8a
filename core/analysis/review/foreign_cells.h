// Other programs' cells as triangles and tetrahedra.
#pragma once

#include "core/analysis/result.h"
#include "core/analysis/review/vtu_reader.h"

namespace soffit::analysis {

/// Gives the result, which has its points, the file's cells. Quadrilaterals and bricks are divided about new nodes
/// in their middles, which go among the sides. Warns of cells that it leaves out.
void addCells(const VtuFile& file, const std::string& fileName, Result& result, const Progress& progress);

} // namespace soffit::analysis
