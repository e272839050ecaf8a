// An arch or a barrel vault, which spans across the direction in which it is extruded.
#pragma once

#include "core/frame/parts/bar.h"

namespace soffit::frame {

/// Beams as wide as the vault, in a chain from each springing to the crown. None if the solid is no vault or part of
/// one.
[[nodiscard]] std::vector<Bar> vaultOf(const Solid& solid, const SectionGauge& gauge);

} // namespace soffit::frame
