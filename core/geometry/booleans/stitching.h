// Joins the fragments that a boolean keeps into whole faces again.
#pragma once

#include "core/geometry/meshing/polygon.h"

namespace soffit::geometry {

struct Fragments {
    Loops<Vector3> loops;
    /// For each loop. Those with the same number lie in one plane, and are merged.
    std::vector<std::uint32_t> faces;
};

struct Stitched {
    Mesh mesh;
    /// For each triangle.
    std::vector<std::uint32_t> faces;
};

/// The result has vertices only at true corners. Where points are welded, one of `preferred` survives.
[[nodiscard]] Stitched stitch(const Fragments& fragments, std::span<const Vector3> preferred, double tolerance);

} // namespace soffit::geometry
