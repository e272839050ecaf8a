// Takes apart an element that is bent or branches: a ring beam, an arch, or a cross frame in one piece.
#pragma once

#include "core/frame/parts/bar.h"

namespace soffit::frame {

/// Its straight, prismatic legs. None unless they make up its volume.
[[nodiscard]] std::vector<Bar> legsOf(const Solid& solid, const SectionGauge& gauge);

} // namespace soffit::frame
