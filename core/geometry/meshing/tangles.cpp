#include "core/geometry/meshing/tangles.h"

#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/outline.h"
#include "core/geometry/meshing/seams.h"

namespace soffit::geometry {
namespace {

Mesh prismOver(Polygon outline, const Vector3& along) {
    const std::vector<Triangle> base = triangulate(outline);
    Mesh mesh{.closed = true};
    for (const double end : {0, 1})
        for (const Vector2& point : outline.items)
            mesh.vertices.emplace_back(Vector3(point.x(), point.y(), 0) + end * along);
    const auto top = static_cast<std::uint32_t>(outline.items.size());
    std::vector<Edge> edges;
    for (const auto& [a, b, c] : base) {
        mesh.triangles.insert(mesh.triangles.end(), {{a, c, b}, {top + a, top + b, top + c}});
        edges.insert(edges.end(), {{a, b}, {b, c}, {c, a}});
    }
    for (const std::uint32_t index : unpairedEdges(edges)) {
        const auto [from, to] = edges[index];
        mesh.triangles.insert(mesh.triangles.end(), {{from, to, top + to}, {from, top + to, top + from}});
    }
    if (along.z() < 0) flip(mesh);
    removeUnusedVertices(mesh);
    return mesh;
}

} // namespace

Mesh untangledPrism(const Extrusion& extrusion, const Fineness& fineness) {
    Mesh mesh;
    for (const Region& region : extrusion.profile)
        append(mesh, prismOver(outlineOf(region, fineness), extrusion.along));
    return mesh;
}

} // namespace soffit::geometry
