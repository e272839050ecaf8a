#include "core/geometry/meshing/repair.h"

#include "core/geometry/limits.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/orientation.h"
#include "core/geometry/meshing/polygon.h"
#include "core/geometry/meshing/seams.h"

namespace soffit::geometry {
namespace {

void removeDoubledTriangles(Mesh& mesh) {
    std::vector<std::pair<Triangle, std::size_t>> sorted;
    sorted.reserve(mesh.triangles.size());
    for (Triangle triangle : mesh.triangles) {
        std::ranges::sort(triangle);
        sorted.emplace_back(triangle, sorted.size());
    }
    std::ranges::sort(sorted);
    std::vector<bool> doubled(sorted.size());
    for (std::size_t i = 1; i < sorted.size(); ++i)
        doubled[sorted[i].second] = sorted[i].first == sorted[i - 1].first;
    removeTriangles(mesh, doubled);
}

/// Tries each remedy in turn, until the mesh is watertight.
bool mend(Mesh& mesh, double tolerance) {
    constexpr double widestWeld = 1e-4;
    weld(mesh, std::min(tolerance, widestWeld));
    closeTJunctions(mesh, tolerance);
    if (isWatertight(mesh)) return true;
    windConsistently(mesh);
    if (isWatertight(mesh)) return true;
    removeDoubledTriangles(mesh);
    windConsistently(mesh);
    return isWatertight(mesh);
}

/// Such as terrain, on which wider tolerances would be wasted.
bool isWideOpen(const Mesh& mesh) {
    Vector3 sum = Vector3::Zero();
    double area = 0;
    for (const Triangle& triangle : mesh.triangles) {
        const Vector3 part = areaVector(mesh.vertices, triangle);
        sum += part;
        area += part.norm();
    }
    return sum.norm() > 1e-3 * area;
}

/// An open mesh is left as the file has it.
bool makeWatertight(Mesh& mesh, Meant meant) {
    // Welding comes second, since it would join solids that only touch.
    if (isWatertight(mesh)) return true;
    weld(mesh, samePoint);
    if (isWatertight(mesh)) return true;
    const double widestCrack = std::max(1e-3 * boundsOf(mesh).sizes().norm(), 1e-6);
    for (const double tolerance : {1e-6, 2e-5, 1e-4, 1e-3}) {
        if (tolerance > widestCrack) break;
        Mesh trial = mesh;
        if (mend(trial, tolerance) && !trial.triangles.empty()) {
            mesh = std::move(trial);
            return true;
        }
        if (meant == Meant::Surface && isWideOpen(trial)) break;
    }
    return false;
}

} // namespace

void closeTJunctions(Mesh& mesh, double tolerance) {
    std::vector<Edge> edges;
    edges.reserve(3 * mesh.triangles.size());
    for (const auto& [a, b, c] : mesh.triangles)
        edges.insert(edges.end(), {{a, b}, {b, c}, {c, a}});
    Seams seams(mesh.vertices, edges, tolerance);
    // Dividing one side of a triangle leaves the side before it in place, and moves the side after it to the last part.
    std::vector<std::size_t> holders(edges.size());
    for (std::size_t i = 0; i < edges.size(); ++i)
        holders[i] = i / 3;
    for (const std::uint32_t edge : seams.unpaired()) {
        const std::size_t side = edge % 3;
        const std::size_t following = edge - side + (side + 1) % 3;
        for (const auto& [share, vertex] : seams.verticesOn(edges[edge])) {
            if (std::ranges::count(mesh.triangles[holders[edge]], vertex) != 0) continue;
            const bool holdsFollowing = holders[following] == holders[edge];
            splitTriangle(mesh, holders[edge], side, vertex);
            holders[edge] = mesh.triangles.size() - 1;
            if (holdsFollowing) holders[following] = holders[edge];
        }
        if (mesh.triangles.size() > 2 * edges.size() + mostVertices) return;
    }
}

void repair(Mesh& mesh, Meant meant) {
    removeUnusedVertices(mesh);
    // Welding may leave nothing of a sliver.
    mesh.closed = makeWatertight(mesh, meant) && !mesh.triangles.empty() && faceOutwards(mesh);
}

} // namespace soffit::geometry
