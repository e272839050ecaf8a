// Parts of curves, between points or parameters.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// Some files give degrees although they declare radians, or nothing. The guess is noted.
[[nodiscard]] bool mustBeDegrees(Reader& reader, const Instance& owner, double angle, double mostRadians);

[[nodiscard]] Curve readTrimmedCurve(Reader& reader, const Instance& trimmed);

} // namespace soffit::geometry
