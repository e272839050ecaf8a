// Solids and surfaces whose sections stand at distances along a directrix.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// An IfcSectionedSolidHorizontal or IfcSectionedSurface. A section's x points left and its y up.
[[nodiscard]] Form readSectioned(Reader& reader, const Instance& item);

} // namespace soffit::geometry
