// Exact shapes for what is swept along an alignment.
#pragma once

#include "core/geometry/forms/form.h"

#include <TopoDS_Shape.hxx>

namespace soffit::exchange::cascade {

/// Each edge of the section sweeps one face in each smooth stretch. May throw NotExact.
[[nodiscard]] TopoDS_Shape shapeOf(const geometry::Corridor& corridor,
                                   const Transform& placement = Transform::Identity());

} // namespace soffit::exchange::cascade
