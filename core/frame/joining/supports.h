// Decides where a frame is held.
#pragma once

#include "core/frame/joining/nodes.h"

namespace soffit::frame {

/// Gives every connected part supports, and reports those that the model does not show, separate parts and loose ends.
/// The nodes' joints must still be those of the frame.
void addSupports(Frame& frame, const Structure& structure, const Nodes& nodes, Report& report);

} // namespace soffit::frame
