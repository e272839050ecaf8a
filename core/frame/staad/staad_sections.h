// Writes cross-sections in STAAD's terms.
#pragma once

#include "core/frame/frame.h"
#include "core/frame/staad/staad_text.h"
#include "core/frame/staad/staad_units.h"

namespace soffit::frame {

/// Writes the sections that need a table, and returns the property of every member.
[[nodiscard]] Lists writeUserTables(const Frame& frame, const StaadUnits& units, StaadText& out);

} // namespace soffit::frame
