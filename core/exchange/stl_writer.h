// Binary STL, in metres with Z up.
#pragma once

#include "core/exchange/scene.h"

namespace soffit::exchange {

/// Subtracts the scene's origin, and then says so in a warning and in the file's header.
[[nodiscard]] std::string stlOf(const Scene& scene, Problems& problems, const Progress& progress);

} // namespace soffit::exchange
