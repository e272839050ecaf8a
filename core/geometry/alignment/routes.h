// Any IfcCurve as a route, and the places along it that distance expressions name.
#pragma once

#include "core/geometry/alignment/route.h"
#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// Whether the curve's parameter is the distance along an alignment.
[[nodiscard]] bool isAlignmentCurve(const Instance& curve);
/// Read once for all products.
[[nodiscard]] Route readRoute(Reader& reader, const Instance& curve);
[[nodiscard]] Curve readRouteAsCurve(Reader& reader, const Instance& curve);

/// A place beside a route.
struct Mark {
    double distance = 0;
    /// Ahead, to the left, and up.
    Vector3 offset = Vector3::Zero();
    /// Up is plumb in IFC4X1. In IFC 4.3 it is square to the gradient, and leans with the cant.
    bool plumb = false;

    [[nodiscard]] Vector3 pointBeside(const Pose& pose) const;
    [[nodiscard]] Mark towards(const Mark& other, double share) const;
};

/// An IfcDistanceExpression or IfcPointByDistanceExpression. `route` is that of `curve`.
[[nodiscard]] Mark readMark(Reader& reader, const Instance& expression, const Instance& curve, const Route& route);
/// Warns if the distance lies beyond the route's ends.
void checkWithin(Reader& reader, const Instance& where, const Route& route, double distance);

} // namespace soffit::geometry
