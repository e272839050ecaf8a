// Points and curves as OpenCASCADE has them. It works in millimetres, for which its tolerances were chosen.
#pragma once

#include "core/geometry/forms/curve.h"

#include <Geom_Curve.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Dir.hxx>
#include <gp_Pnt.hxx>
#include <gp_Vec.hxx>

namespace soffit::exchange::cascade {

constexpr double millimetresPerMetre = 1000;

/// Thrown where a form has no exact counterpart here, or the kernel fails to make it.
struct NotExact : std::exception {};

[[nodiscard]] inline gp_Pnt toPoint(const Vector3& point) {
    return {millimetresPerMetre * point.x(), millimetresPerMetre * point.y(), millimetresPerMetre * point.z()};
}
[[nodiscard]] inline gp_Vec toVector(const Vector3& vector) {
    return {toPoint(vector).XYZ()};
}
[[nodiscard]] inline gp_Dir toDirection(const Vector3& vector) {
    return {vector.x(), vector.y(), vector.z()};
}
[[nodiscard]] inline Vector3 fromPoint(const gp_Pnt& point) {
    return Vector3(point.X(), point.Y(), point.Z()) / millimetresPerMetre;
}

/// Bounded, and running as the segment does. A spiral or an offset becomes a spline through its points.
[[nodiscard]] Handle(Geom_Curve) toCurve(const geometry::Segment& segment);
/// Gaps become straight edges, and so does the way back to the start if it is to be `closed`.
[[nodiscard]] TopoDS_Wire toWire(const geometry::Curve& curve, bool closed);
[[nodiscard]] TopoDS_Shape transformed(const TopoDS_Shape& shape, const Transform& by);
[[nodiscard]] TopoDS_Shape compoundOf(const std::vector<TopoDS_Shape>& shapes);

} // namespace soffit::exchange::cascade
