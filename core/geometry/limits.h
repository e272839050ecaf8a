// The sizes beyond which a shape is refused, so that a faulty file cannot take all time or memory.
#pragma once

#include "core/base/problem.h"

namespace soffit::geometry {

/// Points nearer than this, in metres, are one.
constexpr double samePoint = 1e-7;

/// Of one curve or one generated mesh.
constexpr std::size_t mostVertices = 4'000'000;

/// Thrown where the instance is not known. Whoever reads or builds the item adds its place.
[[nodiscard]] inline Refusal unbuildable(Text what) {
    return {{}, std::move(what), Text("Correct it, or export the model again from its source.")};
}

inline void checkVertexCount(std::size_t count) {
    if (count > mostVertices) throw unbuildable(Text("This shape would need more than %1 vertices.").arg(mostVertices));
}

} // namespace soffit::geometry
