// The materials of a frame's elements, as far as the model has them.
#pragma once

#include "core/frame/report.h"

namespace soffit::frame {

/// Fills the frame's materials, and sets that of each element.
void addMaterials(Frame& frame, const ifc::Document& document, Report& report);

/// It has no name if the element has no material.
[[nodiscard]] Material ownMaterialOf(const ifc::Document& document, const ifc::Instance& element, Report& report);

} // namespace soffit::frame
