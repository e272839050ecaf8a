#include "core/frame/shapes/triangulation.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <optional>

namespace soffit::frame {
namespace {

struct Visit {
    bool done = false;
};

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using VertexBase = CGAL::Triangulation_vertex_base_with_info_2<std::optional<std::size_t>, Kernel>;
using FaceBase =
    CGAL::Constrained_triangulation_face_base_2<Kernel, CGAL::Triangulation_face_base_with_info_2<Visit, Kernel>>;
using Delaunay =
    CGAL::Constrained_Delaunay_triangulation_2<Kernel, CGAL::Triangulation_data_structure_2<VertexBase, FaceBase>,
                                               CGAL::Exact_predicates_tag>;

std::vector<IndexTriple> cellAround(const Delaunay& delaunay, Delaunay::Face_handle seed) {
    std::vector<IndexTriple> cell;
    std::vector<Delaunay::Face_handle> waiting{seed};
    while (!waiting.empty()) {
        const Delaunay::Face_handle face = waiting.back();
        waiting.pop_back();
        if (face->info().done || delaunay.is_infinite(face)) continue;
        face->info().done = true;
        cell.push_back({*face->vertex(0)->info(), *face->vertex(1)->info(), *face->vertex(2)->info()});
        for (int side = 0; side < 3; ++side)
            if (!face->is_constrained(side)) waiting.push_back(face->neighbor(side));
    }
    return cell;
}

} // namespace

Triangulation triangulate(const std::vector<Vector2>& points, const std::vector<IndexPair>& edges) {
    Delaunay delaunay;
    std::vector<Delaunay::Vertex_handle> vertices;
    for (const Vector2& point : points) {
        const Delaunay::Face_handle hint = vertices.empty() ? Delaunay::Face_handle() : vertices.back()->face();
        const Delaunay::Vertex_handle vertex = delaunay.insert({point.x(), point.y()}, hint);
        if (!vertex->info()) vertex->info() = vertices.size();
        vertices.push_back(vertex);
    }
    Triangulation result{points};
    if (delaunay.dimension() < 2) return result;
    for (const auto& [from, to] : edges)
        if (vertices[from] != vertices[to]) delaunay.insert_constraint(vertices[from], vertices[to]);
    for (const Delaunay::Vertex_handle vertex : delaunay.finite_vertex_handles()) {
        if (vertex->info()) continue;
        vertex->info() = result.points.size();
        result.points.emplace_back(vertex->point().x(), vertex->point().y());
    }
    for (const Delaunay::Face_handle face : delaunay.finite_face_handles())
        if (!face->info().done) result.cells.push_back(cellAround(delaunay, face));
    return result;
}

} // namespace soffit::frame
