// Joins recognised parts into a frame.
#pragma once

#include "core/frame/choices.h"
#include "core/frame/parts/structure.h"

namespace soffit::frame {

/// With the supports that the model shows. Joints and elements that nothing uses are still in it.
[[nodiscard]] Frame join(Structure& structure, const Choices& choices, Report& report, const Progress& progress);

} // namespace soffit::frame
