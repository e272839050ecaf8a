// IFC 4.3's IfcCurveSegment, and the curves that are made of it.
#pragma once

#include "core/geometry/alignment/route.h"
#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// Lines and arcs stay exact. Its span is its length.
[[nodiscard]] Curve readCurveSegment(Reader& reader, const Instance& segment);
/// A bend that starts at this frame's origin along its x axis, with its length in the file's units as its span.
[[nodiscard]] Curve curveOf(const Bend& bend, double length, const Transform& start, double unit);

/// An IfcCompositeCurve in the plane z = 0 whose segments are all of that kind.
[[nodiscard]] bool isPlanOfSegments(const Instance& curve);
[[nodiscard]] Route readPlanOfSegments(Reader& reader, const Instance& curve);
/// The segments of an IfcGradientCurve and of an IfcSegmentedReferenceCurve.
[[nodiscard]] Heights readGradientSegments(Reader& reader, const Instance& curve);
[[nodiscard]] Piecewise<Cant> readCantSegments(Reader& reader, const Instance& curve);

} // namespace soffit::geometry
