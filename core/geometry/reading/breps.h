// Edges, loops, and faces on exact surfaces.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// From IfcFaces of any kind.
[[nodiscard]] Brep readBrep(Reader& reader, std::span<const Instance> faces);

/// An IfcEdge, and an IfcLoop or IfcPath, as curves.
[[nodiscard]] Curve readEdgeCurve(Reader& reader, const Instance& edge);
[[nodiscard]] Curve readPathCurve(Reader& reader, const Instance& path);

} // namespace soffit::geometry
