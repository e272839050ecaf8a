// Parts of curves, between points or parameters.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

[[nodiscard]] Curve readTrimmedCurve(Reader& reader, const Instance& trimmed);

} // namespace soffit::geometry
