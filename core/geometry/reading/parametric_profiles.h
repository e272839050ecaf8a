// Rectangles, circles and the rolled and cold-formed sections, with their fillets and slopes.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// An IfcParameterizedProfileDef before its Position: centred on its bounding box.
[[nodiscard]] Region readParametricRegion(Reader& reader, const Instance& profile);

} // namespace soffit::geometry
