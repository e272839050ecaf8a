// Two like walls on either side of a wide member, such as the spandrel walls of an arch.
#pragma once

#include "core/frame/parts/structure.h"

namespace soffit::frame {

/// Both would come to lie on that member's axis, so they become one wall as thick as both.
void mergeTwinWalls(Structure& structure, double tolerance, Report& report);

} // namespace soffit::frame
