// STEP (AP214), in millimetres with Z up.
#pragma once

#include "core/exchange/scene.h"

namespace soffit::exchange {

/// A part for each product, in exact solids where the source is exact. Notes each that has flat faces instead.
[[nodiscard]] std::string stepOf(const Scene& scene, Problems& problems, const Progress& progress);

} // namespace soffit::exchange
