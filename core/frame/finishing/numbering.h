// Puts a frame's lists in their final order.
#pragma once

#include "core/frame/report.h"

namespace soffit::frame {

/// Sorts by role, so that each of STAAD's groups is one range of numbers, and drops the joints and elements that no
/// member or plate uses.
void renumber(Frame& frame, Report& report);

} // namespace soffit::frame
