// The stretch that an IfcCurveSegment or an IfcTrimmedCurve takes from its parent curve.
#pragma once

#include "core/geometry/alignment/bends.h"
#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

struct Stretch {
    /// From the origin along x, whatever the parent's own position.
    Bend bend;
    double length = 0;
};

[[nodiscard]] Stretch readStretch(Reader& reader, const Instance& segment);

/// The part of an IfcSpiral or IfcPolynomialCurve between two of its parameters, in its own position.
[[nodiscard]] Curve readBetweenParameters(Reader& reader, const Instance& curve, double from, double to);

} // namespace soffit::geometry
