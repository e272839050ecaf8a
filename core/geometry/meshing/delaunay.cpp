#include "core/geometry/meshing/delaunay.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <bit>
#include <optional>

namespace soffit::geometry {
namespace {

struct Visit {
    bool done = false;
};

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using VertexBase = CGAL::Triangulation_vertex_base_with_info_2<std::optional<std::uint32_t>, Kernel>;
using FaceBase =
    CGAL::Constrained_triangulation_face_base_2<Kernel, CGAL::Triangulation_face_base_with_info_2<Visit, Kernel>>;
using Structure = CGAL::Triangulation_data_structure_2<VertexBase, FaceBase>;
using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<Kernel, Structure, CGAL::Exact_predicates_tag>;
using Face = Triangulation::Face_handle;

/// Loops that cross all the time would need a vertex for each pair of edges.
bool insertLoops(Triangulation& mesh, std::span<const Vector2> points, std::span<const std::uint32_t> loopEnds) {
    std::vector<Triangulation::Vertex_handle> vertices(points.size());
    // Coarse to fine: in their own order, points along a curve would flip most edges again and again.
    for (std::size_t stride = std::bit_floor(points.size()); stride > 0; stride /= 2) {
        Face near;
        for (std::size_t i = stride - 1; i < points.size(); i += 2 * stride) {
            vertices[i] = mesh.insert({points[i].x(), points[i].y()}, near);
            if (!vertices[i]->info()) vertices[i]->info() = static_cast<std::uint32_t>(i);
            near = vertices[i]->face();
        }
    }
    std::uint32_t begin = 0;
    for (const std::uint32_t end : loopEnds) {
        for (std::uint32_t from = end - 1, to = begin; to < end; from = to++) {
            if (vertices[from] != vertices[to]) mesh.insert_constraint(vertices[from], vertices[to]);
            if (mesh.number_of_vertices() > 2 * points.size() + 1000) return false;
        }
        begin = end;
    }
    return mesh.dimension() == 2;
}

int windingAround(const Vector2& point, std::span<const Vector2> points, std::span<const std::uint32_t> loopEnds) {
    int winding = 0;
    std::uint32_t begin = 0;
    for (const std::uint32_t end : loopEnds) {
        for (std::uint32_t from = end - 1, to = begin; to < end; from = to++) {
            const Vector2 a = points[from] - point;
            const Vector2 b = points[to] - point;
            if ((a.y() > 0) == (b.y() > 0)) continue;
            const bool rises = b.y() > 0;
            if ((a.x() * b.y() - a.y() * b.x() > 0) == rises) winding += rises ? 1 : -1;
        }
        begin = end;
    }
    return winding;
}

/// The faces that no loop parts from `seed`.
std::vector<Face> regionAround(Face seed) {
    std::vector<Face> region{seed};
    seed->info().done = true;
    for (std::size_t next = 0; next < region.size(); ++next) {
        for (int side = 0; side < 3; ++side) {
            const Face neighbour = region[next]->neighbor(side);
            if (region[next]->is_constrained(side) || neighbour->info().done) continue;
            neighbour->info().done = true;
            region.push_back(neighbour);
        }
    }
    return region;
}

} // namespace

std::vector<std::array<std::uint32_t, 3>> delaunay(std::vector<Vector2>& points,
                                                   std::span<const std::uint32_t> loopEnds) {
    Triangulation mesh;
    if (!insertLoops(mesh, points, loopEnds)) return {};
    for (const auto vertex : mesh.finite_vertex_handles()) {
        if (vertex->info()) continue;
        vertex->info() = static_cast<std::uint32_t>(points.size());
        points.emplace_back(vertex->point().x(), vertex->point().y());
    }
    std::vector<std::array<std::uint32_t, 3>> triangles;
    regionAround(mesh.infinite_face());
    for (const Face seed : mesh.finite_face_handles()) {
        if (seed->info().done) continue;
        const std::vector<Face> region = regionAround(seed);
        const Face largest = std::ranges::max(region, {}, [&](Face face) { return mesh.triangle(face).area(); });
        const auto centre = CGAL::centroid(mesh.triangle(largest));
        if (windingAround({centre.x(), centre.y()}, points, loopEnds) <= 0) continue;
        for (const Face face : region)
            triangles.push_back({*face->vertex(0)->info(), *face->vertex(1)->info(), *face->vertex(2)->info()});
    }
    return triangles;
}

} // namespace soffit::geometry
