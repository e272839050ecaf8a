// Finds the flat faces that the triangles of a mesh make up.
#pragma once

#include "core/geometry/mesh.h"

namespace soffit::exchange::cascade {

/// How far, in metres, a vertex may lie from its face's plane. Files in metres often have six decimals.
constexpr double flatness = 2e-6;

struct FlatFace {
    Vector3 normal;
    /// Indices of vertices. The face lies to the left of each loop.
    std::vector<std::vector<std::uint32_t>> loops;
};

struct FlatShell {
    std::vector<FlatFace> faces;
    /// Negative for a cavity.
    double volume = 0;
    Box3 box;
};

/// Triangles belong to one shell if they are joined by edges that no third triangle has.
[[nodiscard]] std::vector<FlatShell> flatShellsOf(const geometry::Mesh& mesh);

} // namespace soffit::exchange::cascade
