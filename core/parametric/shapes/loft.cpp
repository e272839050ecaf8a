#include "core/parametric/shapes/loft.h"

#include <algorithm>

namespace soffit::parametric {
namespace {

using geometry::Mesh;
using Vertices = std::vector<std::uint32_t>;

/// Returns the vertex of each point.
Vertices addVertices(Mesh& mesh, const Ring& ring) {
    const std::vector<Vector2>& points = ring.polygon.items;
    const auto areSame = [&](std::size_t a, std::size_t b) { return (points[a] - points[b]).norm() <= 1e-6; };
    Vertices vertices(points.size());
    for (std::size_t loop = 0; loop < ring.polygon.size(); ++loop) {
        const std::size_t first = ring.polygon.beginOf(loop);
        for (std::size_t i = first; i < ring.polygon.ends[loop]; ++i) {
            if (i > first && (areSame(i, i - 1) || areSame(i, first))) {
                vertices[i] = vertices[areSame(i, first) ? first : i - 1];
            } else {
                vertices[i] = mesh.vertices.size();
                mesh.vertices.push_back(placed(ring.frame, points[i]));
            }
        }
    }
    return vertices;
}

void addCap(Mesh& mesh, const geometry::Polygon& polygon, const Vertices& vertices, bool facesAhead) {
    geometry::FaceLoops face;
    for (std::size_t loop = 0; loop < polygon.size(); ++loop) {
        Vertices corners(vertices.begin() + polygon.beginOf(loop), vertices.begin() + polygon.ends[loop]);
        corners.erase(std::ranges::unique(corners).begin(), corners.end());
        if (corners.back() == corners.front()) corners.pop_back();
        if (!facesAhead) std::ranges::reverse(corners);
        face.items.insert(face.items.end(), corners.begin(), corners.end());
        face.endLoop();
    }
    geometry::addFace(mesh, face);
}

void addBand(Mesh& mesh, const geometry::Polygon& polygon, const Vertices& from, const Vertices& to, bool isOdd) {
    const auto add = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        if (a != b && b != c && c != a) mesh.triangles.push_back({a, b, c});
    };
    for (std::size_t loop = 0; loop < polygon.size(); ++loop)
        for (std::size_t a = polygon.beginOf(loop); a < polygon.ends[loop]; ++a) {
            const std::size_t b = a + 1 < polygon.ends[loop] ? a + 1 : polygon.beginOf(loop);
            // Both faces of a thin, twisted plate must fold the same way. Taking turns keeps the volume true.
            const bool rises = isOdd == (loop == 0);
            add(from[a], from[b], to[rises ? b : a]);
            add(from[rises ? a : b], to[b], to[a]);
        }
}

} // namespace

Mesh loft(const std::vector<Ring>& rings) {
    Mesh mesh{.closed = true};
    Vertices before = addVertices(mesh, rings.front());
    addCap(mesh, rings.front().polygon, before, false);
    for (std::size_t i = 1; i < rings.size(); ++i) {
        Vertices next = addVertices(mesh, rings[i]);
        addBand(mesh, rings[i].polygon, before, next, i % 2 == 1);
        before = std::move(next);
    }
    addCap(mesh, rings.back().polygon, before, true);
    return mesh;
}

Mesh prism(std::vector<Vector2> outline, double length, const Transform& frame) {
    geometry::Polygon polygon;
    addLoop(polygon, std::move(outline), false);
    return loft({{polygon, frame * Eigen::Translation3d(-length / 2, 0, 0)},
                 {polygon, frame * Eigen::Translation3d(length / 2, 0, 0)}});
}

std::vector<Vector2> rectangle(const Vector2& low, const Vector2& high) {
    return {low, {high.x(), low.y()}, high, {low.x(), high.y()}};
}

void addLoop(geometry::Polygon& polygon, std::vector<Vector2> loop, bool isHole) {
    if ((geometry::signedArea(loop) < 0) != isHole) std::ranges::reverse(loop);
    polygon.items.insert(polygon.items.end(), loop.begin(), loop.end());
    polygon.endLoop();
}

} // namespace soffit::parametric
