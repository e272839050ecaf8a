// Solids whose profile keeps to a reference direction as it travels.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// An IfcFixedReferenceSweptAreaSolid, or its subtype that leans with the cant.
[[nodiscard]] Form readFixedReferenceSweep(Reader& reader, const Instance& solid);
/// An IfcInclinedReferenceSweptAreaSolid, of the first draft of IFC 4.3.
[[nodiscard]] Form readInclinedSweep(Reader& reader, const Instance& solid);

} // namespace soffit::geometry
