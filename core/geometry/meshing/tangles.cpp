#include "core/geometry/meshing/tangles.h"

#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/outline.h"
#include "core/geometry/meshing/seams.h"

namespace soffit::geometry {
namespace {

std::vector<Edge> rimOf(std::span<const Triangle> triangles) {
    std::vector<Edge> edges;
    for (const auto& [a, b, c] : triangles)
        edges.insert(edges.end(), {{a, b}, {b, c}, {c, a}});
    std::vector<Edge> rim;
    for (const std::uint32_t index : unpairedEdges(edges))
        rim.push_back(edges[index]);
    return rim;
}

/// Empty if the area falls into several parts with holes, since it is then unclear whose holes they are.
Profile regionsWithin(std::span<const Edge> rim, std::span<const Vector2> points) {
    std::multimap<std::uint32_t, std::uint32_t> following;
    for (const auto& [from, to] : rim)
        following.emplace(from, to);
    Profile regions;
    std::vector<Curve> holes;
    while (!following.empty()) {
        const std::uint32_t start = following.begin()->first;
        std::vector<Vector2> flat{points[start]};
        std::vector<Vector3> loop{{flat[0].x(), flat[0].y(), 0}};
        for (auto edge = following.begin(); edge != following.end();) {
            const std::uint32_t reached = following.extract(edge).mapped();
            flat.push_back(points[reached]);
            loop.emplace_back(flat.back().x(), flat.back().y(), 0);
            edge = reached == start ? following.end() : following.find(reached);
        }
        (signedArea(flat) > 0 ? regions.emplace_back().outer : holes.emplace_back()) = polyline(loop);
    }
    if (regions.size() != 1) return holes.empty() ? regions : Profile();
    regions.front().holes = std::move(holes);
    return regions;
}

Mesh prismOver(Polygon outline, const Vector3& along) {
    const std::vector<Triangle> base = triangulate(outline);
    Mesh mesh{.closed = true};
    for (const double end : {0, 1})
        for (const Vector2& point : outline.items)
            mesh.vertices.emplace_back(Vector3(point.x(), point.y(), 0) + end * along);
    const auto top = static_cast<std::uint32_t>(outline.items.size());
    for (const auto& [a, b, c] : base)
        mesh.triangles.insert(mesh.triangles.end(), {{a, c, b}, {top + a, top + b, top + c}});
    for (const auto& [from, to] : rimOf(base))
        mesh.triangles.insert(mesh.triangles.end(), {{from, to, top + to}, {from, top + to, top + from}});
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

bool untangle(Profile& profile, const Fineness& fineness) {
    bool changed = false;
    for (std::size_t i = profile.size(); i-- > 0;) {
        // A disk cannot cross itself, and most sweeps have one.
        if (profile[i].open || (profile[i].outer.size() == 1 && profile[i].holes.empty())) continue;
        Polygon outline = outlineOf(profile[i], fineness);
        const std::size_t corners = outline.items.size();
        const std::vector<Triangle> area = triangulate(outline);
        if (outline.items.size() == corners) continue;
        const Profile parts = regionsWithin(rimOf(area), outline.items);
        if (parts.empty()) continue;
        profile.insert(profile.erase(profile.begin() + static_cast<std::ptrdiff_t>(i)), parts.begin(), parts.end());
        changed = true;
    }
    return changed;
}

} // namespace soffit::geometry
