// Makes solids of triangles as exporters write them.
#pragma once

#include "core/geometry/mesh.h"

namespace soffit::geometry {

enum class Meant { Surface, Solid };

/// Welds the mesh, and sets `closed` if it bounds a solid once its winding, its T-junctions and its doubled faces are
/// put right. A closed mesh then faces outwards. Cracks of up to 1 mm, and a thousandth of its size, are closed.
/// No missing face is invented.
void repair(Mesh& mesh, Meant meant);

/// Divides triangles where a vertex of a neighbour lies on their edge.
void closeTJunctions(Mesh& mesh, double tolerance);

} // namespace soffit::geometry
