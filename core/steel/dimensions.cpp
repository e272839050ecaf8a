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

using Corners = std::array<Vector3, 3>;

/// From the middle of a triangle, straight through the solid to its other side.
double depthBehind(const Corners& start, const std::vector<Corners>& all) {
    const Vector3 origin = (start[0] + start[1] + start[2]) / 3;
    const Vector3 inwards = -(start[1] - start[0]).cross(start[2] - start[0]).normalized();
    double nearest = std::numeric_limits<double>::infinity();
    for (const auto& [a, b, c] : all) {
        const Vector3 normal = (b - a).cross(c - a);
        if (normal.dot(inwards) <= 0) continue;
        const double depth = normal.dot(a - origin) / normal.dot(inwards);
        const Vector3 hit = origin + depth * inwards;
        const auto isInside = [&](const Vector3& from, const Vector3& to) {
            return (to - from).cross(hit - from).dot(normal) >= -1e-9 * normal.squaredNorm();
        };
        if (depth > 1e-6 && depth < nearest && isInside(a, b) && isInside(b, c) && isInside(c, a)) nearest = depth;
    }
    return nearest;
}

/// A plate has one depth behind most of its surface, and that depth gives its volume; a bar's would give twice that.
void gaugePlate(const std::vector<Corners>& corners, const std::vector<Facing>& triangles, double volume,
                Dimensions& dimensions) {
    constexpr std::size_t samples = 40;
    double surface = 0;
    for (const Facing& triangle : triangles)
        surface += triangle.area;
    std::vector<double> depths;
    double passed = 0;
    for (std::size_t i = 0; i < triangles.size(); ++i) {
        passed += triangles[i].area;
        const auto due = static_cast<std::size_t>(std::lround(passed / surface * samples));
        if (due > depths.size()) depths.resize(due, depthBehind(corners[i], corners));
    }
    std::ranges::sort(depths);
    const double median = depths[depths.size() / 2];
    const double share = static_cast<double>(std::ranges::count_if(
                             depths, [&](double depth) { return std::abs(depth - median) < 0.03 * median; })) /
                         samples;
    const double area = share * surface / 2;
    if (share < 0.65 || median > std::max(dimensions.width, dimensions.height) / 3 ||
        std::abs(area * median - volume) > 0.12 * volume)
        return;
    dimensions.thickness = median;
    dimensions.plateArea = volume / median;
}

} // namespace

std::optional<Dimensions> dimensionsOf(std::span<const geometry::Piece> pieces) {
    constexpr std::size_t mostFacings = 6;
    std::vector<Vector3> points;
    std::vector<Facing> triangles;
    std::vector<Corners> corners;
    double volume = 0;
    for (const geometry::Piece& piece : pieces) {
        const geometry::Mesh mesh = geometry::placedMesh(piece, pieces.front().toWorld.translation());
        for (const auto& [a, b, c] : mesh.triangles) {
            const Vector3 cross = (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]);
            if (cross.norm() == 0) continue;
            triangles.push_back({cross.normalized(), cross.norm() / 2});
            corners.push_back({mesh.vertices[a], mesh.vertices[b], mesh.vertices[c]});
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
    const bool isUpright = stands || std::abs(box[1].axis.z()) > std::abs(box[2].axis.z());
    Dimensions dimensions{box[0].size, box[isUpright ? 2 : 1].size, box[isUpright ? 1 : 2].size};
    gaugePlate(corners, triangles, volume, dimensions);
    return dimensions;
}

} // namespace soffit::steel
