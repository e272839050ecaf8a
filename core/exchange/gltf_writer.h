// Binary glTF, in metres with Y up.
#pragma once

#include "core/exchange/scene.h"

namespace soffit::exchange {

/// A root node that holds the origin, below it a node for each product, and below that one for each piece.
[[nodiscard]] std::string gltfOf(const Scene& scene, Problems& problems, const Progress& progress);

} // namespace soffit::exchange
