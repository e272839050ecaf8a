// IfcCurve and its subtypes, and edges.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// It has at least one segment. Of an IfcLine, the stretch from parameter 0 to 1.
[[nodiscard]] Curve readCurve(Reader& reader, const Instance& curve);

/// The part of a curve between two of its points, along it or against it. Equal points give all of a closed curve.
[[nodiscard]] Curve readCurveBetween(Reader& reader, const Instance& curve, const Vector3& start, const Vector3& end,
                                     bool alongCurve);

/// The Directrix of a swept solid, from its StartParam to its EndParam.
[[nodiscard]] Curve readDirectrix(Reader& reader, const Instance& solid);

[[nodiscard]] Vector3 readPointOnCurve(Reader& reader, const Instance& point);

/// An IfcCartesianPointList2D or 3D.
[[nodiscard]] std::vector<Vector3> readPointList(Reader& reader, const Instance& list);
/// A value that counts from 1 into a list of this size, as an index from 0.
[[nodiscard]] std::uint32_t readIndex(const Value& value, std::size_t size);

} // namespace soffit::geometry
