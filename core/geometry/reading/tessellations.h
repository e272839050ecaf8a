// Triangulated and polygonal face sets and terrain, with their indexed colours and texture coordinates.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

[[nodiscard]] Form readTriangulatedSet(Reader& reader, const Instance& set);
[[nodiscard]] Form readPolygonalSet(Reader& reader, const Instance& set);

} // namespace soffit::geometry
