// Lays the loops of a face out in its surface's parameter plane, cut open where they wrap around it.
#pragma once

#include "core/geometry/forms/chart.h"
#include "core/geometry/meshing/polygon.h"

namespace soffit::geometry {

struct ChartPoint {
    /// For a point on a seam or pole that no edge of the face has.
    static constexpr std::uint32_t noVertex = std::numeric_limits<std::uint32_t>::max();
    Vector2 uv;
    std::uint32_t vertex = noVertex;
};

using ChartLoop = std::vector<ChartPoint>;

/// The face lies to the left of `loops`. The first of the result is its outline; the others lie within that.
[[nodiscard]] std::vector<ChartLoop> unroll(const Chart& chart, std::span<const Vector3> vertices,
                                            const FaceLoops& loops);

[[nodiscard]] double signedArea(const ChartLoop& loop);
[[nodiscard]] Box2 boundsOf(const ChartLoop& loop);

} // namespace soffit::geometry
