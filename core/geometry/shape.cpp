#include "core/geometry/shape.h"

#include "core/geometry/meshing/mesh_edits.h"

namespace soffit::geometry {

Measures measure(const Shape& shape) {
    Measures measures{.volume = 0};
    for (const Piece& piece : shape.pieces) {
        const Mesh& mesh = *piece.mesh;
        if (mesh.triangles.empty()) continue;
        measures.triangles += mesh.triangles.size();
        for (const Vector3& vertex : mesh.vertices)
            measures.box.extend(piece.toWorld * vertex);
        if (!mesh.closed) measures.volume.reset();
        if (measures.volume) *measures.volume += signedVolume(mesh) * std::abs(piece.toWorld.linear().determinant());
    }
    return measures;
}

Mesh placedMesh(const Piece& piece, const Vector3& origin) {
    Mesh mesh = *piece.mesh;
    transform(mesh, Eigen::Translation3d(-origin) * piece.toWorld);
    return mesh;
}

} // namespace soffit::geometry
