// Writes load cases and combinations in STAAD's terms.
#pragma once

#include "core/frame/frame.h"
#include "core/frame/staad/staad_text.h"
#include "core/frame/staad/staad_units.h"

namespace soffit::frame {

/// `numbersOf` has the numbers of each element's members or plates.
void writeLoads(const Frame& frame, const std::vector<std::vector<std::size_t>>& numbersOf, const StaadUnits& units,
                StaadText& out);

} // namespace soffit::frame
