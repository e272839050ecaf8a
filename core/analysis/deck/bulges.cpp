#include "core/analysis/deck/bulges.h"

#include "core/analysis/deck/element_model.h"
#include "core/base/parallel.h"

#include <utility>

namespace soffit::analysis::deck {
namespace {

using Edge = std::pair<int, int>;

/// A parabola bulges by an eighth of what the normals at its ends differ along it.
struct Arc {
    Arc(const Vector3& along, const Vector3& first, const Vector3& second)
        : normal((first + second).normalized()), height((second - first).dot(along) / 8) {}

    Vector3 normal;
    double height;
};

/// Each face on which an edge lies sets its bulge along that face's normal.
Bulges bulgesOnBoundary(const SolidCells& solid) {
    std::map<Edge, std::vector<Arc>> arcs;
    for (int triangle = 0; triangle < std::ssize(solid.cloud.boundary()); ++triangle) {
        const std::array<int, 3>& corners = solid.cloud.boundary()[triangle].particles;
        for (int side = 0; side < 3; ++side) {
            const auto [from, to] = std::minmax(corners[side], corners[(side + 1) % 3]);
            arcs[{from, to}].emplace_back(solid.cloud.position(to) - solid.cloud.position(from),
                                          solid.normalAt(from, triangle), solid.normalAt(to, triangle));
        }
    }
    Bulges bulges;
    for (const auto& [edge, faces] : arcs) {
        Eigen::Matrix3d normals = 1e-3 * Eigen::Matrix3d::Identity();
        Vector3 sum = Vector3::Zero();
        for (const auto& [normal, height] : faces) {
            normals += normal * normal.transpose();
            sum += height * normal;
        }
        bulges[edge] = normals.inverse() * sum;
    }
    return bulges;
}

/// The curved face next to a point.
struct Nearby {
    Vector3 normal = Vector3::Zero();
    double distance = HUGE_VAL;
};

std::vector<Nearby> curvedFacesNear(const meshfree::Surface& surface, const SliverFreeMesh& mesh,
                                    const Progress& progress) {
    const std::vector<Vector3>& points = mesh.points();
    std::vector<double> reaches(points.size());
    for (const SliverFreeMesh::Cell& cell : mesh.cells())
        for (const int from : cell.corners)
            for (const int to : cell.corners)
                reaches[from] = std::max(reaches[from], (points[to] - points[from]).norm());
    std::vector<Nearby> faces(points.size());
    const auto isCurved = [&](int triangle) { return surface.patches()[surface.patchOf(triangle)].isCurved; };
    parallelFor(points.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        if (const auto foot = surface.nearest(points[i], reaches[i], isCurved))
            faces[i] = {surface.normalAt(foot->position, foot->triangle), foot->distance};
    });
    return faces;
}

/// Whether an edge lies in a flat interface.
bool staysFlat(const SolidCells& solid, const Edge& edge) {
    if (std::cmp_greater_equal(edge.second, solid.cloud.size())) return false;
    return std::ranges::any_of(solid.cloud.touchesOf(edge.first), [&](const meshfree::Touch& touch) {
        return !solid.geometry.surface().patches()[touch.patch].isCurved &&
               std::ranges::count(solid.cloud.touchesOf(edge.second), touch.patch, &meshfree::Touch::patch) != 0;
    });
}

} // namespace

Bulges bulgesOf(const SolidCells& solid, const SliverFreeMesh& mesh, const Progress& progress) {
    Bulges bulges = bulgesOnBoundary(solid);
    // What a cut has left of the boundary stays straight, and the edge that was cut is gone.
    for (const meshfree::BoundaryTriangle& triangle : solid.cloud.boundary())
        for (const auto& [corners, share] : mesh.piecesOf({triangle.particles.begin(), triangle.particles.end()}))
            for (int side = 0; side < 3; ++side)
                bulges.try_emplace(std::minmax(corners[side], corners[(side + 1) % 3]), Vector3::Zero());
    std::erase_if(bulges, [&](const auto& own) {
        return mesh.piecesOf({own.first.first, own.first.second}).size() > 1;
    });

    const std::vector<Nearby> faces = curvedFacesNear(solid.geometry.surface(), mesh, progress);
    for (const SliverFreeMesh::Cell& cell : mesh.cells()) {
        for (const auto& [first, second] : edgesOfElement) {
            const Edge edge = std::minmax(cell.corners[first], cell.corners[second]);
            const Nearby& from = faces[edge.first];
            const Nearby& to = faces[edge.second];
            const Vector3 along = mesh.points()[edge.second] - mesh.points()[edge.first];
            const double share = std::min(1.0, 1.5 - 1.5 * std::max(from.distance, to.distance) / along.norm());
            // The two sides of a wall face away from each other.
            const double agreement = from.normal.dot(to.normal);
            if (share <= 0 || std::abs(agreement) < 0.7 || staysFlat(solid, edge)) continue;
            const Arc arc(along, from.normal, agreement < 0 ? -to.normal : to.normal);
            bulges.try_emplace(edge, share * arc.height * arc.normal);
        }
    }
    std::erase_if(bulges, [](const auto& own) { return own.second.norm() < meshfree::samePlace; });
    return bulges;
}

} // namespace soffit::analysis::deck
