#include "core/geometry/meshing/polygon.h"

#include "core/geometry/limits.h"
#include "core/geometry/meshing/delaunay.h"

#include <numeric>
#include <utility>

namespace soffit::geometry {
namespace {

/// Ear clipping is quadratic, but for a small simple polygon much quicker than the general way.
constexpr std::size_t mostPointsForEars = 64;

/// Whether c lies to the left of the line from a to b, by more than `margin`.
bool isLeft(const Vector2& a, const Vector2& b, const Vector2& c, double margin) {
    const double twiceArea = cross(b - a, c - a);
    return twiceArea > 0 && twiceArea * twiceArea > margin * margin * (b - a).squaredNorm();
}

bool isStrictlyConvex(std::span<const Vector2> loop) {
    const Vector2* before = &loop[loop.size() - 2];
    const Vector2* corner = &loop.back();
    for (std::size_t i = 0; i < loop.size(); ++i) {
        if (!isLeft(loop[i], *before, *corner, samePoint / 100)) return false;
        if (i > 1 && cross(loop[i - 1] - loop[0], loop[i] - loop[0]) <= 0) return false;
        before = std::exchange(corner, &loop[i]);
    }
    return true;
}

bool isEar(std::span<const Vector2> points, std::span<const std::uint32_t> ring, const Triangle& ear) {
    const Vector2& a = points[ear[0]];
    const Vector2& b = points[ear[1]];
    const Vector2& c = points[ear[2]];
    if (!isLeft(c, a, b, samePoint)) return false;
    return std::ranges::all_of(ring, [&](std::uint32_t other) {
        const Vector2& point = points[other];
        return isLeft(a, c, point, samePoint) || isLeft(b, a, point, samePoint) || isLeft(c, b, point, samePoint) ||
               other == ear[0] || other == ear[1] || other == ear[2];
    });
}

/// Empty if it gets stuck.
std::vector<Triangle> clipEars(std::span<const Vector2> points) {
    std::vector<std::uint32_t> ring(points.size());
    std::iota(ring.begin(), ring.end(), 0);
    std::vector<Triangle> triangles;
    triangles.reserve(points.size() - 2);
    for (std::size_t at = 0, misses = 0; ring.size() > 2; at = at + 1 < ring.size() ? at + 1 : 0) {
        const Triangle ear{ring[at > 0 ? at - 1 : ring.size() - 1], ring[at], ring[at + 1 < ring.size() ? at + 1 : 0]};
        if (isEar(points, ring, ear)) {
            triangles.push_back(ear);
            ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(at));
            misses = 0;
        } else if (++misses > ring.size()) {
            return {};
        }
    }
    return triangles;
}

std::vector<Triangle> fan(std::size_t count) {
    std::vector<Triangle> triangles;
    triangles.reserve(count - 2);
    for (std::uint32_t i = 2; i < count; ++i)
        triangles.push_back({0, i - 1, i});
    return triangles;
}

bool addConvexQuadrilateral(Mesh& mesh, std::span<const std::uint32_t> corners) {
    const Vector3& a = mesh.vertices[corners[0]];
    const Vector3 diagonal = mesh.vertices[corners[2]] - a;
    const double agreement =
        (mesh.vertices[corners[1]] - a).cross(diagonal).dot(diagonal.cross(mesh.vertices[corners[3]] - a));
    if (agreement <= 1e-8 * diagonal.squaredNorm() * diagonal.squaredNorm()) return false;
    mesh.triangles.push_back({corners[0], corners[1], corners[2]});
    mesh.triangles.push_back({corners[0], corners[2], corners[3]});
    return true;
}

} // namespace

double signedArea(std::span<const Vector2> loop) {
    double twice = 0;
    for (std::size_t i = 2; i < loop.size(); ++i)
        twice += cross(loop[i - 1] - loop[0], loop[i] - loop[0]);
    return twice / 2;
}

Vector3 areaVector(std::span<const Vector3> vertices, std::span<const std::uint32_t> loop) {
    Vector3 sum = Vector3::Zero();
    for (std::size_t i = 2; i < loop.size(); ++i)
        sum += (vertices[loop[i - 1]] - vertices[loop[0]]).cross(vertices[loop[i]] - vertices[loop[0]]);
    return sum;
}

std::vector<Triangle> triangulate(Polygon& polygon) {
    if (polygon.size() == 0 || polygon.items.size() < 3) return {};
    if (polygon.ends.front() == polygon.items.size()) {
        if (isStrictlyConvex(polygon.items)) return fan(polygon.items.size());
        if (polygon.items.size() <= mostPointsForEars)
            if (std::vector<Triangle> ears = clipEars(polygon.items); !ears.empty()) return ears;
    }
    return delaunay(polygon.items, polygon.ends);
}

void orientHoles(std::span<const Vector3> vertices, FaceLoops& face) {
    if (face.size() < 2) return;
    std::vector<Vector3> areas;
    for (std::size_t i = 0; i < face.size(); ++i)
        areas.push_back(areaVector(vertices, face[i]));
    const auto outline = std::ranges::max_element(areas, {}, [](const Vector3& area) { return area.squaredNorm(); });
    const auto boxOf = [&](std::size_t loop) {
        Box3 box;
        for (const std::uint32_t vertex : face[loop])
            box.extend(vertices[vertex]);
        return box;
    };
    const auto largest = static_cast<std::size_t>(outline - areas.begin());
    const Box3 reach = boxOf(largest);
    for (std::size_t i = 0; i < face.size(); ++i) {
        // Some programs give one face several outlines.
        const bool isOutline = i == largest || reach.exteriorDistance(boxOf(i).center()) > 1e-3;
        if ((areas[i].dot(*outline) > 0) != isOutline) std::ranges::reverse(face[i]);
    }
}

void addFace(Mesh& mesh, const FaceLoops& face) {
    if (face.size() == 0) return;
    if (face.items.size() == 3) return mesh.triangles.push_back({face.items[0], face.items[1], face.items[2]});
    if (face.items.size() == 4 && addConvexQuadrilateral(mesh, face.items)) return;
    Vector3 normal = Vector3::Zero();
    for (std::size_t i = 0; i < face.size(); ++i)
        normal += areaVector(mesh.vertices, face[i]);
    if (normal.isZero(0)) return;
    const Vector3 origin = mesh.vertices[face.items.front()];
    const Vector3 x = normal.unitOrthogonal();
    const Vector3 y = normal.normalized().cross(x);
    Polygon polygon{.ends = face.ends};
    polygon.items.reserve(face.items.size());
    for (const std::uint32_t vertex : face.items)
        polygon.items.emplace_back((mesh.vertices[vertex] - origin).dot(x), (mesh.vertices[vertex] - origin).dot(y));
    const std::size_t firstCrossing = mesh.vertices.size();
    for (Triangle triangle : triangulate(polygon)) {
        for (std::uint32_t& corner : triangle)
            corner = corner < face.items.size() ? face.items[corner] : firstCrossing + corner - face.items.size();
        mesh.triangles.push_back(triangle);
    }
    for (std::size_t i = face.items.size(); i < polygon.items.size(); ++i)
        mesh.vertices.emplace_back(origin + polygon.items[i].x() * x + polygon.items[i].y() * y);
}

} // namespace soffit::geometry
