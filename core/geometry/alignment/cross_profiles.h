// IfcOpenCrossProfileDef: a road's cross section, by widths and slopes.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

[[nodiscard]] Profile readCrossProfile(Reader& reader, const Instance& profile);

/// Two neighbouring sections, with points repeated so that those with one tag correspond. Empty unless both have tags.
[[nodiscard]] std::optional<std::array<Profile, 2>> readMatchedByTags(Reader& reader, const Instance& first,
                                                                      const Instance& second);

} // namespace soffit::geometry
