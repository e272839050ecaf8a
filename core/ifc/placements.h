// Points, directions, axis placements and transformation operators. What is malformed is thrown as a Refusal.
#pragma once

#include "core/base/vectors.h"
#include "core/ifc/units.h"

namespace soffit::ifc {

/// In metres. Nothing on Earth lies further out, and products of such lengths cannot overflow.
constexpr double largestLength = 1e9;

/// In metres.
[[nodiscard]] double readLength(const Value& value, const Units& units);
/// A list of two or three lengths.
[[nodiscard]] Vector3 readCoordinates(const Value& list, const Units& units);
/// An IfcCartesianPoint.
[[nodiscard]] Vector3 readPoint(const Instance& point, const Units& units);

/// A reference to an IfcDirection, as a unit vector.
[[nodiscard]] Vector3 readDirection(const Value& reference);
[[nodiscard]] Vector3 readDirectionOr(const Value& reference, const Vector3& whenUnset);

/// Right-handed, with its x axis as near to `towardsX` as can be. `z` is a unit vector.
[[nodiscard]] Transform frameAt(const Vector3& origin, const Vector3& z, const Vector3& towardsX);

/// An IfcAxis1Placement, IfcAxis2Placement2D or IfcAxis2Placement3D. A null one is the identity.
[[nodiscard]] Transform readAxisPlacement(const Instance& placement, const Units& units);

/// An IfcCartesianTransformationOperator of any kind. A null one is the identity. Textures have no unit of length.
[[nodiscard]] Transform readOperator(const Instance& transformation, double metresPerUnit);

} // namespace soffit::ifc
