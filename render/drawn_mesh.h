// A mesh as the graphics card needs it: vertices split along creases, with normals, and the edges worth drawing.
#pragma once

#include "core/geometry/mesh.h"

namespace soffit::render {

struct DrawnMesh {
    explicit DrawnMesh(const geometry::Mesh& mesh);

    /// For each vertex, a corner of the source that it stands for: 3 × triangle + 0, 1 or 2.
    std::vector<std::uint32_t> corners;
    std::vector<Eigen::Vector3f> normals;
    std::vector<geometry::Triangle> triangles;
    /// Creases and free edges.
    std::vector<std::array<std::uint32_t, 2>> edges;
    double area = 0;
};

[[nodiscard]] inline const Vector3& positionOf(const geometry::Mesh& mesh, std::uint32_t corner) {
    return mesh.vertices[mesh.triangles[corner / 3][corner % 3]];
}

} // namespace soffit::render
