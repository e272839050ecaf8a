#include "core/geometry/booleans/operand.h"

namespace soffit::geometry {
namespace {

/// Adds a triangle to a loop, if it adjoins one of the loop's newest edges and leaves it flat and convex.
bool absorb(std::vector<std::uint32_t>& loop, const Triangle& triangle, std::span<const Vector3> vertices,
            const Vector3& normal, double flatness) {
    const std::size_t count = loop.size();
    for (std::size_t i = count; i-- > 0 && count - i <= 4;) {
        const auto* const shared = std::ranges::find(triangle, loop[i]);
        const auto side = static_cast<std::size_t>(shared - triangle.begin());
        if (shared == triangle.end() || triangle[(side + 2) % 3] != loop[(i + 1) % count]) continue;
        const std::uint32_t apex = triangle[(side + 1) % 3];
        const auto towards = [&](std::size_t at) { return Vector3(vertices[loop[at % count]] - vertices[apex]); };
        const auto turnsLeft = [&](std::size_t a, std::size_t b) {
            return towards(a).cross(towards(b)).dot(normal) > 0;
        };
        if (std::abs(towards(0).dot(normal)) > flatness) return false;
        if (!turnsLeft(i + count - 1, i) || !turnsLeft(i + 1, i + 2) || !turnsLeft(i + 1, i)) return false;
        loop.insert(loop.begin() + static_cast<std::ptrdiff_t>(i) + 1, apex);
        return true;
    }
    return false;
}

} // namespace

Operand::Operand(const Mesh& mesh, const Vector3& origin, double tolerance)
    : m_tolerance(tolerance), m_closed(mesh.closed) {
    const bool mayMerge = mesh.textureCoordinates.empty() && mesh.triangleColours.empty();
    std::vector<Box3> boxes;
    std::vector<std::uint32_t> loop;
    boxes.reserve(mesh.triangles.size());
    m_planes.reserve(mesh.triangles.size());
    m_facets.items.reserve(3 * mesh.triangles.size());
    for (std::uint32_t next = 0; next < mesh.triangles.size();) {
        const std::uint32_t first = next++;
        loop.assign(mesh.triangles[first].begin(), mesh.triangles[first].end());
        const Vector3 normal = areaVector(mesh.vertices, loop).normalized();
        while (mayMerge && next < mesh.triangles.size() &&
               absorb(loop, mesh.triangles[next], mesh.vertices, normal, tolerance / 16))
            ++next;
        Box3 box;
        for (const std::uint32_t vertex : loop)
            box.extend(mesh.vertices[vertex] - origin);
        // A needle has no plane to speak of. Its neighbours are joined across it afterwards.
        const Vector3 area = areaVector(mesh.vertices, loop);
        if (area.norm() <= tolerance / 16 * box.sizes().norm()) continue;
        for (const std::uint32_t vertex : loop)
            m_facets.items.emplace_back(mesh.vertices[vertex] - origin);
        m_facets.endLoop();
        m_planes.push_back({area.normalized(), area.normalized().dot(m_facets.items.back())});
        m_firstTriangles.push_back(first);
        boxes.push_back(grown(box, tolerance));
        m_box.extend(boxes.back());
    }
    m_tree = BoxTree(std::move(boxes));
}

double Operand::depthIn(std::uint32_t facet, const Vector3& point) const {
    double depth = std::numeric_limits<double>::infinity();
    const Vector3* from = &m_facets[facet].back();
    for (const Vector3& to : m_facets[facet]) {
        const Vector3 edge = to - *from;
        depth = std::min(depth, edge.cross(point - to).dot(m_planes[facet].normal) / edge.norm());
        if (depth < -m_tolerance) break;
        from = &to;
    }
    return depth;
}

std::optional<Sides> Operand::contactWith(std::span<const Vector3> fragment, const Vector3& centre,
                                          const Vector3& normal) const {
    std::optional<Sides> sides;
    m_tree.search([&](const Box3& box) { return box.contains(centre); },
                  [&](std::uint32_t facet) {
                      const OrientedPlane& plane = m_planes[facet];
                      const double agreement = plane.normal.dot(normal);
                      const auto isOff = [&](const Vector3& at) { return std::abs(plane.heightOf(at)) > m_tolerance; };
                      if (std::abs(agreement) < 0.99 || isOff(centre) || std::ranges::any_of(fragment, isOff)) return;
                      if (depthIn(facet, centre) < -m_tolerance / 8) return;
                      if (!sides) sides.emplace();
                      (agreement > 0 ? sides->back : sides->front) = true;
                  });
    return sides;
}

std::optional<int> Operand::windingAlong(const Vector3& point, const Vector3& direction) const {
    int winding = 0;
    bool grazes = false;
    m_tree.search(Ray(point, direction, std::numeric_limits<double>::max()), [&](std::uint32_t facet) {
        const double slope = m_planes[facet].normal.dot(direction);
        const double distance = -m_planes[facet].heightOf(point) / slope;
        if (!(distance > 0) || std::isinf(distance)) return;
        const double depth = depthIn(facet, point + distance * direction);
        grazes = grazes || std::abs(depth) < m_tolerance / 4;
        if (depth > 0) winding += slope > 0 ? 1 : -1;
    });
    return grazes ? std::nullopt : std::optional(winding);
}

bool Operand::contains(const Vector3& point) const {
    // Directions that no building has.
    static const std::array<Vector3, 7> directions{{{0.137, 0.291, 0.947},
                                                    {-0.353, 0.907, -0.229},
                                                    {0.883, -0.419, -0.211},
                                                    {-0.617, -0.541, 0.571},
                                                    {0.311, -0.173, -0.934},
                                                    {-0.929, 0.127, -0.347},
                                                    {0.479, 0.821, 0.307}}};
    // A ray may leave an open mesh through a gap, so there the majority decides.
    int votes = 0;
    for (const Vector3& direction : directions) {
        if (const std::optional<int> winding = windingAlong(point, direction)) votes += *winding != 0 ? 1 : -1;
        if (std::abs(votes) == (m_closed ? 1 : 3)) break;
    }
    return votes > 0;
}

} // namespace soffit::geometry
