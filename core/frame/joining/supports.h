// Decides where a frame is held.
#pragma once

#include "core/frame/joining/bearings.h"

namespace soffit::frame {

/// Those on footings, seats and bearings, and at the base. The nodes' joints must still be those of the frame.
void addSupports(Frame& frame, const Structure& structure, const Nodes& nodes, const BearingChoices& bearings,
                 Report& report);

} // namespace soffit::frame
