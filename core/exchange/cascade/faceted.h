// Triangles as solids or shells with flat faces.
#pragma once

#include "core/geometry/mesh.h"

#include <TopoDS_Shape.hxx>

namespace soffit::exchange::cascade {

/// Neighbouring triangles that lie in one plane become one face. A closed mesh gives solids, with their cavities.
[[nodiscard]] TopoDS_Shape facetedShape(const geometry::Mesh& mesh);

} // namespace soffit::exchange::cascade
