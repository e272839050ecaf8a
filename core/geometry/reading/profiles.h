// IfcProfileDef and its subtypes.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// With its own Position applied. It has at least one region.
[[nodiscard]] Profile readProfile(Reader& reader, const Instance& profile);

} // namespace soffit::geometry
