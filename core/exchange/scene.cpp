#include "core/exchange/scene.h"

#include <algorithm>

namespace soffit::exchange {

void noteProductsWithoutFaces(const Scene& scene, Problems& problems) {
    const auto count = std::ranges::count_if(scene.shapes, [](const geometry::Shape& shape) {
        return !shape.pieces.empty() &&
               std::ranges::all_of(shape.pieces, [](const auto& piece) { return piece.mesh->triangles.empty(); });
    });
    if (count == 0) return;
    problems.push_back({Severity::Note,
                        {scene.document.store().source().fileName()},
                        Text("Products that have only lines or points are left out: %1.").arg(count),
                        Text("Export as .glb to keep them.")});
}

} // namespace soffit::exchange
