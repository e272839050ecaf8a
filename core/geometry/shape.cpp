#include "core/geometry/shape.h"

namespace soffit::geometry {
namespace {

double volumeOf(const Mesh& mesh) {
    // About one of its own vertices, so that map coordinates cost no digits.
    const Vector3& apex = mesh.vertices.front();
    double sixfold = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        sixfold += (mesh.vertices[a] - apex).dot((mesh.vertices[b] - apex).cross(mesh.vertices[c] - apex));
    return sixfold / 6;
}

} // namespace

Measures measure(const Shape& shape) {
    Measures measures{.volume = 0};
    for (const Piece& piece : shape.pieces) {
        const Mesh& mesh = *piece.mesh;
        if (mesh.triangles.empty()) continue;
        measures.triangles += mesh.triangles.size();
        for (const Vector3& vertex : mesh.vertices)
            measures.box.extend(piece.toWorld * vertex);
        if (!mesh.closed) measures.volume.reset();
        if (measures.volume) *measures.volume += volumeOf(mesh) * std::abs(piece.toWorld.linear().determinant());
    }
    return measures;
}

Mesh placedMesh(const Piece& piece, const Vector3& origin) {
    const Transform transform = Eigen::Translation3d(-origin) * piece.toWorld;
    Mesh mesh = *piece.mesh;
    for (Vector3& vertex : mesh.vertices)
        vertex = transform * vertex;
    for (std::vector<Vector3>& line : mesh.lines)
        for (Vector3& point : line)
            point = transform * point;
    if (transform.linear().determinant() > 0) return mesh;
    for (Triangle& triangle : mesh.triangles)
        std::swap(triangle[1], triangle[2]);
    for (std::size_t i = 0; i < mesh.textureCoordinates.size(); i += 3)
        std::swap(mesh.textureCoordinates[i + 1], mesh.textureCoordinates[i + 2]);
    return mesh;
}

} // namespace soffit::geometry
