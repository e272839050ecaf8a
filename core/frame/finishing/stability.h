// Looks for what would keep a frame from being solved, or from being the structure that was meant.
#pragma once

#include "core/frame/report.h"

namespace soffit::frame {

/// Holds each part that nothing holds, and reports those, separate parts, loose ends and mechanisms.
void steady(Frame& frame, Report& report);

} // namespace soffit::frame
