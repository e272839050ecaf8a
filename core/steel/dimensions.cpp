#include "core/steel/dimensions.h"

#include "core/meshfree/triangulation.h"

#include <algorithm>

namespace soffit::steel {
namespace {

struct Side {
    Vector3 axis;
    double size = 0;
};
using OrientedBox = std::array<Side, 3>;

struct Facing {
    Vector3 normal;
    double area = 0;
};

double sizeAlong(const std::vector<Vector3>& points, const Vector3& axis) {
    const auto [low, high] =
        std::ranges::minmax(points | std::views::transform([&](const Vector3& point) { return point.dot(axis); }));
    return high - low;
}

/// The smallest rectangle around a convex polygon has a side along one of its edges.
OrientedBox boxAround(const std::vector<Vector3>& points, const Vector3& normal) {
    constexpr std::size_t mostEdges = 400;
    const Vector3 u = normal.unitOrthogonal();
    const Vector3 v = normal.cross(u);
    std::vector<Vector2> flat;
    flat.reserve(points.size());
    for (const Vector3& point : points)
        flat.emplace_back(point.dot(u), point.dot(v));
    std::vector<Vector3> hull;
    for (const Vector2& corner : meshfree::convexHull(flat))
        hull.emplace_back(corner.x() * u + corner.y() * v);
    std::vector<Vector3> edges;
    for (std::size_t i = 0; i < hull.size(); ++i)
        edges.emplace_back(hull[(i + 1) % hull.size()] - hull[i]);
    std::ranges::stable_sort(edges, std::greater(), [](const Vector3& edge) { return edge.squaredNorm(); });
    edges.resize(std::min(edges.size(), mostEdges));
    OrientedBox best{{{normal, sizeAlong(points, normal)}, {u, sizeAlong(points, u)}, {v, sizeAlong(points, v)}}};
    for (const Vector3& edge : edges) {
        if (edge.norm() < 1e-9) continue;
        const Side along{edge.normalized(), sizeAlong(hull, edge.normalized())};
        const Side across{normal.cross(along.axis), sizeAlong(hull, normal.cross(along.axis))};
        // Two boxes fit a right-angled gusset equally well, and the one along its legs is the squarer.
        const double area = along.size * across.size / (best[1].size * best[2].size);
        if (area < 1 - 1e-6 || (area < 1 + 1e-6 && along.size + across.size < best[1].size + best[2].size))
            best = {best[0], along, across};
    }
    return best;
}

/// Opposite faces count as one. The largest first.
std::vector<Facing> facingsOf(const std::vector<Facing>& triangles) {
    constexpr double steps = 2000;
    std::map<std::array<long, 3>, Facing> byDirection;
    for (Facing triangle : triangles) {
        if (triangle.normal.dot(Vector3(0.31, 0.53, 0.79)) < 0) triangle.normal = -triangle.normal;
        const Vector3 key = triangle.normal * steps;
        const auto [entry, isNew] =
            byDirection.try_emplace({std::lround(key.x()), std::lround(key.y()), std::lround(key.z())}, triangle);
        if (!isNew) entry->second.area += triangle.area;
    }
    std::vector<Facing> facings;
    std::ranges::copy(byDirection | std::views::values, std::back_inserter(facings));
    std::ranges::stable_sort(facings, std::greater(), &Facing::area);
    return facings;
}

} // namespace

std::optional<Dimensions> dimensionsOf(std::span<const geometry::Piece> pieces) {
    constexpr std::size_t mostFacings = 6;
    std::vector<Vector3> points;
    std::vector<Facing> triangles;
    double volume = 0;
    for (const geometry::Piece& piece : pieces) {
        const geometry::Mesh mesh = geometry::placedMesh(piece, pieces.front().toWorld.translation());
        for (const auto& [a, b, c] : mesh.triangles) {
            const Vector3 cross = (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]);
            if (cross.norm() > 0) triangles.push_back({cross.normalized(), cross.norm() / 2});
            if (piece.mesh->closed) volume += (mesh.vertices[a] - mesh.vertices[0]).dot(cross) / 6;
        }
        if (!mesh.triangles.empty()) std::ranges::copy(mesh.vertices, std::back_inserter(points));
    }
    if (triangles.empty()) return std::nullopt;
    std::vector<Facing> facings = facingsOf(triangles);
    facings.resize(std::min(facings.size(), mostFacings));
    if (pieces.front().extrusion) facings.push_back({pieces.front().extrusion->normalized()});
    const auto volumeOf = [](const OrientedBox& box) { return (box[0].size + 1e-6) * box[1].size * box[2].size; };
    OrientedBox box = boxAround(points, facings.front().normal);
    for (const Facing& facing : facings | std::views::drop(1))
        if (const OrientedBox other = boxAround(points, facing.normal); volumeOf(other) < 0.999 * volumeOf(box))
            box = other;

    std::ranges::sort(box, std::greater(), &Side::size);
    const bool stands = std::abs(box[0].axis.z()) > 0.9;
    const bool isUpright = !stands && std::abs(box[1].axis.z()) > std::abs(box[2].axis.z());
    Dimensions dimensions{box[0].size, box[isUpright ? 2 : 1].size, box[isUpright ? 1 : 2].size};
    const double thickness = sizeAlong(points, facings.front().normal);
    const double area = facings.front().area / 2;
    if (thickness <= box[1].size / 3 && std::abs(area * thickness - volume) < 0.05 * volume) {
        dimensions.thickness = thickness;
        dimensions.plateArea = area;
    }
    return dimensions;
}

} // namespace soffit::steel
