// IfcSurface and its subtypes, and the points and curves that are given in a surface's parameters.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// Of a curve-bounded surface, only its basis.
[[nodiscard]] Surface readSurface(Reader& reader, const Instance& surface);
/// A surface that is a representation item of its own.
[[nodiscard]] Form readSurfaceItem(Reader& reader, const Instance& surface);

[[nodiscard]] Vector3 readPointOnSurface(Reader& reader, const Instance& point);
/// An IfcPcurve.
[[nodiscard]] Curve readCurveOnSurface(Reader& reader, const Instance& curve);

} // namespace soffit::geometry
