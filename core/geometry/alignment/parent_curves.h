// The stretch that an IfcCurveSegment takes from its parent curve.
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

} // namespace soffit::geometry
