// Drops what a model has twice.
#pragma once

#include "core/frame/parts/structure.h"

namespace soffit::frame {

/// Removes and reports each bar that lies inside a larger one, and each panel that lies in or on a larger one.
void dropDuplicates(Structure& structure, double tolerance, Report& report);

} // namespace soffit::frame
