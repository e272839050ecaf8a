#include "core/meshfree/solid/delaunay.h"

#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Delaunay_triangulation_cell_base_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_cell_base_with_info_3.h>
#include <CGAL/Triangulation_vertex_base_with_info_3.h>

namespace soffit::meshfree {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_3;
using VertexBase = CGAL::Triangulation_vertex_base_with_info_3<int, Kernel>;
using CellBase =
    CGAL::Triangulation_cell_base_with_info_3<int, Kernel, CGAL::Delaunay_triangulation_cell_base_3<Kernel>>;
using Cells = CGAL::Delaunay_triangulation_3<Kernel, CGAL::Triangulation_data_structure_3<VertexBase, CellBase>>;

Point converted(const Vector3& point) {
    return {point.x(), point.y(), point.z()};
}

} // namespace

struct Delaunay::Mesh {
    Cells cells;
};

Delaunay::Delaunay(const Box3& box)
    : m_mesh(std::make_unique<Mesh>()),
      m_far(box.min().array() - 2 * box.diagonal().norm(), box.max().array() + 2 * box.diagonal().norm()) {
    for (int number = -8; number < 0; ++number)
        m_mesh->cells.insert(converted(farPoint(number)))->info() = number;
}

Delaunay::~Delaunay() = default;

Vector3 Delaunay::farPoint(int number) const {
    return m_far.corner(static_cast<Box3::CornerType>(-1 - number));
}

void Delaunay::add(const std::vector<Vector3>& points) {
    std::vector<std::pair<Point, int>> numbered;
    numbered.reserve(points.size());
    for (const Vector3& point : points)
        numbered.emplace_back(converted(point), m_count++);
    m_mesh->cells.insert(numbered.begin(), numbered.end());
}

std::vector<std::pair<int, int>> Delaunay::edges() const {
    std::vector<std::vector<int>> higher(m_count + 8);
    for (const Cells::Cell_handle cell : m_mesh->cells.finite_cell_handles()) {
        for (int i = 1; i < 4; ++i) {
            for (int j = 0; j < i; ++j) {
                const auto [low, high] = std::minmax(cell->vertex(i)->info(), cell->vertex(j)->info());
                std::vector<int>& known = higher[low + 8];
                if (std::find(known.begin(), known.end(), high) == known.end()) known.push_back(high);
            }
        }
    }
    std::vector<std::pair<int, int>> found;
    for (int low = -8; low < m_count; ++low) {
        std::sort(higher[low + 8].begin(), higher[low + 8].end());
        for (const int high : higher[low + 8])
            found.emplace_back(low, high);
    }
    return found;
}

std::vector<Delaunay::Tetrahedron> Delaunay::tetrahedra() const {
    // CGAL's own order depends on addresses in memory.
    std::vector<std::pair<std::array<int, 4>, Cells::Cell_handle>> sorted;
    for (const Cells::Cell_handle cell : m_mesh->cells.finite_cell_handles()) {
        cell->info() = -1;
        std::array<int, 4> corners{};
        for (int i = 0; i < 4; ++i)
            corners[i] = cell->vertex(i)->info();
        std::sort(corners.begin(), corners.end());
        if (corners[0] >= 0) sorted.emplace_back(corners, cell);
    }
    std::sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (std::size_t i = 0; i < sorted.size(); ++i)
        sorted[i].second->info() = static_cast<int>(i);
    std::vector<Tetrahedron> found;
    found.reserve(sorted.size());
    for (const auto& [corners, cell] : sorted) {
        Tetrahedron& own = found.emplace_back(Tetrahedron{corners});
        bool isMirrored = false;
        for (int i = 0; i < 4; ++i) {
            own.across[std::find(corners.begin(), corners.end(), cell->vertex(i)->info()) - corners.begin()] =
                cell->neighbor(i)->info();
            for (int j = 0; j < i; ++j)
                isMirrored = isMirrored != (cell->vertex(j)->info() > cell->vertex(i)->info());
        }
        if (!isMirrored) continue;
        std::swap(own.corners[2], own.corners[3]);
        std::swap(own.across[2], own.across[3]);
    }
    return found;
}

} // namespace soffit::meshfree
