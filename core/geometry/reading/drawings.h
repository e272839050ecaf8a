// Items that are drawn as lines and markers.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

[[nodiscard]] bool isCurveOrPoint(const Instance& item);
[[nodiscard]] Form readCurveOrPoint(Reader& reader, const Instance& item);
[[nodiscard]] Form readPointCloud(Reader& reader, const Instance& list);
/// Its boundaries.
[[nodiscard]] Form readFillArea(Reader& reader, const Instance& area);
/// A marker where it stands, and a note that says so.
[[nodiscard]] Form readText(Reader& reader, const Instance& text);
/// A marker where an IFC2X3 symbol or a lamp stands.
[[nodiscard]] Form readSymbol(Reader& reader, const Instance& symbol);
[[nodiscard]] Form readPlanarBox(Reader& reader, const Instance& box);
/// Its edges: as a solid it would claim a volume that the product does not have.
[[nodiscard]] Form readBoundingBox(Reader& reader, const Instance& box);

} // namespace soffit::geometry
