// Where things are: points, frames, and the placements of products.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// An IfcPoint or IfcVertexPoint.
[[nodiscard]] Vector3 readPoint(Reader& reader, const Instance& point);
/// An IfcPlacement, in the frame that holds it.
[[nodiscard]] Transform readFrame(Reader& reader, const Instance& placement);
/// An IfcObjectPlacement, in the world frame. A null one is the identity.
[[nodiscard]] Transform readObjectPlacement(Reader& reader, const Instance& placement);

} // namespace soffit::geometry
