// Which way the triangles of a mesh face.
#pragma once

#include "core/geometry/mesh.h"

namespace soffit::geometry {

/// Flips triangles to agree with their neighbours. The larger party of each connected patch stays as it is.
void windConsistently(Mesh& mesh);

/// Flips those shells of a watertight mesh that face inwards, unless they are cavities.
/// Returns false if it has no volume, as a sheet with faces on both sides.
[[nodiscard]] bool faceOutwards(Mesh& mesh);

/// The connected shells of a closed mesh. One with a cavity stays whole.
[[nodiscard]] std::vector<Mesh> separateSolids(const Mesh& mesh);

} // namespace soffit::geometry
