#include "core/meshfree/triangulation.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>
#include <CGAL/ch_graham_andrew.h>

namespace soffit::meshfree {
namespace {

struct Number {
    int value = Triangulation::none;
};

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_2;
using VertexBase = CGAL::Triangulation_vertex_base_with_info_2<Number, Kernel>;
using FaceBase =
    CGAL::Constrained_triangulation_face_base_2<Kernel, CGAL::Triangulation_face_base_with_info_2<Number, Kernel>>;
using Delaunay =
    CGAL::Constrained_Delaunay_triangulation_2<Kernel, CGAL::Triangulation_data_structure_2<VertexBase, FaceBase>,
                                               CGAL::Exact_predicates_tag>;

std::vector<Point> converted(const std::vector<Vector2>& points) {
    std::vector<Point> result;
    result.reserve(points.size());
    for (const Vector2& point : points)
        result.emplace_back(point.x(), point.y());
    return result;
}

std::vector<Delaunay::Vertex_handle> insertAll(Delaunay& delaunay, const std::vector<Point>& points) {
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    using Traits = CGAL::Spatial_sort_traits_adapter_2<Kernel, CGAL::Pointer_property_map<Point>::const_type>;
    CGAL::spatial_sort(order.begin(), order.end(), Traits(CGAL::make_property_map(points)));
    std::vector<Delaunay::Vertex_handle> vertices(points.size());
    Delaunay::Face_handle hint;
    for (const std::size_t index : order) {
        vertices[index] = delaunay.insert(points[index], hint);
        vertices[index]->info().value = static_cast<int>(index);
        hint = vertices[index]->face();
    }
    return vertices;
}

} // namespace

Triangulation triangulate(std::vector<Vector2> points, const std::vector<std::array<int, 2>>& segments) {
    Delaunay delaunay;
    const std::vector<Delaunay::Vertex_handle> vertices = insertAll(delaunay, converted(points));
    for (const auto& [from, to] : segments)
        if (vertices[from] != vertices[to]) delaunay.insert_constraint(vertices[from], vertices[to]);

    Triangulation result{.points = std::move(points)};
    for (const Delaunay::Vertex_handle vertex : delaunay.finite_vertex_handles()) {
        if (vertex->info().value != Triangulation::none) continue;
        vertex->info().value = static_cast<int>(result.points.size());
        result.points.emplace_back(vertex->point().x(), vertex->point().y());
    }
    int count = 0;
    for (const Delaunay::Face_handle face : delaunay.finite_face_handles())
        face->info().value = count++;
    for (const Delaunay::Face_handle face : delaunay.finite_face_handles()) {
        Triangulation::Triangle& triangle = result.triangles.emplace_back();
        for (int side = 0; side < 3; ++side) {
            const int opposite = (side + 2) % 3;
            triangle.corners[side] = face->vertex(side)->info().value;
            triangle.across[side] = face->neighbor(opposite)->info().value;
            triangle.constrained[side] = face->is_constrained(opposite);
        }
    }
    return result;
}

std::vector<Vector2> convexHull(const std::vector<Vector2>& points) {
    const std::vector<Point> all = converted(points);
    std::vector<Point> hull;
    CGAL::ch_graham_andrew(all.begin(), all.end(), std::back_inserter(hull));
    std::vector<Vector2> result;
    result.reserve(hull.size());
    for (const Point& point : hull)
        result.emplace_back(point.x(), point.y());
    return result;
}

} // namespace soffit::meshfree
