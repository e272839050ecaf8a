#include "core/damage/cavity.h"

#include "core/geometry/meshing/box_tree.h"

#include <algorithm>
#include <map>

namespace soffit::damage {
namespace {

constexpr double tolerance = 2e-5;

struct Facet {
    std::array<Vector3, 3> corners;
    Vector3 normal;
    Box3 box;

    Facet(const geometry::Mesh& mesh, const geometry::Triangle& triangle)
        : corners{mesh.vertices[triangle[0]], mesh.vertices[triangle[1]], mesh.vertices[triangle[2]]},
          normal((corners[1] - corners[0]).cross(corners[2] - corners[0]).normalized()) {
        for (const Vector3& corner : corners)
            box.extend(corner + Vector3::Constant(tolerance)).extend(corner - Vector3::Constant(tolerance));
    }

    [[nodiscard]] bool holds(const Vector3& point) const {
        if (!box.contains(point) || std::abs(normal.dot(point - corners[0])) > tolerance) return false;
        for (int i = 0; i < 3; ++i)
            if (normal.cross(corners[(i + 1) % 3] - corners[i]).normalized().dot(point - corners[i]) < -tolerance)
                return false;
        return true;
    }
};

geometry::Mesh facesOn(const std::vector<Facet>& surface, const geometry::BoxTree& tree, const Box3& reach,
                       const geometry::Piece& piece, const Vector3& origin) {
    const geometry::Mesh& host = *piece.mesh;
    const Transform toLocal = Eigen::Translation3d(-origin) * piece.toWorld;
    const bool mirrors = toLocal.linear().determinant() < 0;
    const Box3 reachInHost = geometry::grown(reach, 100 * tolerance).transformed(toLocal.inverse());
    geometry::Mesh faces;
    std::map<std::uint32_t, std::uint32_t> renumbered;
    for (geometry::Triangle triangle : host.triangles) {
        if (!reachInHost.contains(host.vertices[triangle[0]])) continue;
        if (mirrors) std::swap(triangle[1], triangle[2]);
        const Vector3 &a = host.vertices[triangle[0]], &b = host.vertices[triangle[1]], &c = host.vertices[triangle[2]];
        const Vector3 centre = toLocal * ((a + b + c) / 3);
        if (!reach.contains(centre)) continue;
        const Vector3 normal = (toLocal.linear() * (b - a)).cross(toLocal.linear() * (c - a)).normalized();
        bool liesOnIt = false;
        tree.search([&](const Box3& box) { return box.contains(centre); },
                    [&](std::size_t i) {
                        liesOnIt = liesOnIt || (surface[i].normal.dot(normal) < -0.9 && surface[i].holds(centre));
                    });
        if (!liesOnIt) continue;
        for (std::uint32_t& vertex : triangle) {
            const auto [entry, isNew] = renumbered.emplace(vertex, faces.vertices.size());
            if (isNew) faces.vertices.push_back(toLocal * host.vertices[vertex]);
            vertex = entry->second;
        }
        faces.triangles.push_back(triangle);
    }
    return faces;
}

} // namespace

geometry::Shape cavityOf(const geometry::Shape& cutOut, const geometry::Shape& host) {
    geometry::Shape cavity{cutOut.product};
    const Box3 box = geometry::measure(cutOut).box;
    if (box.isEmpty()) return cavity;
    std::vector<Facet> surface;
    std::vector<Box3> boxes;
    Box3 reach;
    for (const geometry::Piece& piece : cutOut.pieces) {
        const geometry::Mesh mesh = geometry::placedMesh(piece, box.center());
        for (const geometry::Triangle& triangle : mesh.triangles)
            reach.extend(boxes.emplace_back(surface.emplace_back(mesh, triangle).box));
    }
    const geometry::BoxTree tree(std::move(boxes));
    for (const geometry::Piece& piece : host.pieces) {
        geometry::Mesh faces = facesOn(surface, tree, reach, piece, box.center());
        if (faces.triangles.empty()) continue;
        cavity.pieces.push_back(
            {std::make_shared<geometry::Mesh>(std::move(faces)), Transform(Eigen::Translation3d(box.center()))});
    }
    return cavity;
}

} // namespace soffit::damage
