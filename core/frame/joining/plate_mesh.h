// Meshes sheets into plates.
#pragma once

#include "core/frame/joining/seams.h"

namespace soffit::frame {

/// For each sheet, triangles of joints that follow its seams. Adds the joints between the seams.
[[nodiscard]] std::vector<std::vector<IndexTriple>> meshSheets(const std::vector<Sheet>& sheets, JointPool& joints,
                                                               const Progress& progress);

/// Pairs the triangles into quadrilaterals where those are well shaped, at the frame's joints, and cross no seam.
void addPlates(Frame& frame, const std::vector<Sheet>& sheets, const std::vector<std::vector<IndexTriple>>& meshes,
               const JointPool& joints);

} // namespace soffit::frame
