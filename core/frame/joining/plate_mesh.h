// Meshes a sheet into plates.
#pragma once

#include "core/frame/joining/seams.h"

namespace soffit::frame {

/// Triangles of joints that follow its seams. Adds the joints between the seams.
[[nodiscard]] std::vector<IndexTriple> meshSheet(const Sheet& sheet, JointPool& joints);

/// Pairs the triangles into quadrilaterals where those are well shaped and cross no seam.
[[nodiscard]] std::vector<Plate> platesOf(const Sheet& sheet, const std::vector<IndexTriple>& triangles,
                                          const JointPool& joints, const std::vector<Vector3>& positions);

} // namespace soffit::frame
