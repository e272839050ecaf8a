// Solids that a moving profile or disk makes.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// These two also read the tapered subtypes.
[[nodiscard]] Form readExtrusion(Reader& reader, const Instance& solid);
[[nodiscard]] Form readRevolution(Reader& reader, const Instance& solid);

[[nodiscard]] Form readSweptDisk(Reader& reader, const Instance& solid);
[[nodiscard]] Form readSurfaceCurveSweep(Reader& reader, const Instance& solid);
[[nodiscard]] Form readSectionedSpine(Reader& reader, const Instance& spine);

} // namespace soffit::geometry
