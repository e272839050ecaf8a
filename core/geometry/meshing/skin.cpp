#include "core/geometry/meshing/skin.h"

#include "core/geometry/limits.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/repair.h"

namespace soffit::geometry {

void Skin::addRing(const Polygon& outline, const Transform& placement) {
    const std::size_t count = outline.items.size();
    if (m_mesh.vertices.empty()) {
        checkVertexCount(m_ringCount * count);
        m_mesh.vertices.reserve(m_ringCount * count);
        m_mesh.triangles.reserve(2 * m_ringCount * count);
        m_first = outline;
        m_firstPlacement = placement;
    }
    const Vector3 x = placement.linear().col(0);
    const Vector3 y = placement.linear().col(1);
    const Vector3 origin = placement.translation();
    for (const Vector2& point : outline.items)
        m_mesh.vertices.emplace_back(origin + (point.x() * x + point.y() * y));
    if (m_mesh.vertices.size() < m_ringCount * count) return;
    m_last = outline;
    m_lastPlacement = placement;
}

void Skin::joinQuadrilateral(const std::array<std::uint32_t, 4>& corners) {
    const Vector3 a = m_mesh.vertices[corners[0]];
    const Vector3 b = m_mesh.vertices[corners[1]] - a;
    const Vector3 c = m_mesh.vertices[corners[2]] - a;
    const Vector3 d = m_mesh.vertices[corners[3]] - a;
    if (std::abs(b.dot(c.cross(d - b).normalized())) < 10 * samePoint) {
        m_mesh.triangles.push_back({corners[0], corners[1], corners[2]});
        m_mesh.triangles.push_back({corners[0], corners[2], corners[3]});
        return;
    }
    const auto middle = static_cast<std::uint32_t>(m_mesh.vertices.size());
    m_mesh.vertices.emplace_back(a + (b + c + d) / 4);
    for (std::size_t i = 0; i < 4; ++i)
        m_mesh.triangles.push_back({middle, corners[i], corners[(i + 1) % 4]});
}

void Skin::join(std::uint32_t ring, std::uint32_t nextRing, bool open) {
    for (std::size_t loop = 0; loop < m_first.size(); ++loop) {
        const std::uint32_t begin = m_first.beginOf(loop);
        const std::uint32_t end = m_first.ends[loop];
        for (std::uint32_t from = open ? begin : end - 1, to = open ? begin + 1 : begin; to < end; from = to++) {
            if (m_mayWarp) {
                joinQuadrilateral({ring + from, ring + to, nextRing + to, nextRing + from});
            } else {
                m_mesh.triangles.push_back({ring + from, ring + to, nextRing + to});
                m_mesh.triangles.push_back({ring + from, nextRing + to, nextRing + from});
            }
        }
    }
}

void Skin::cap(Polygon& outline, const Transform& placement, std::uint32_t ring, bool isStart) {
    const std::uint32_t count = outline.ends.back();
    const auto firstCrossing = static_cast<std::uint32_t>(m_mesh.vertices.size());
    for (Triangle triangle : triangulate(outline)) {
        for (std::uint32_t& corner : triangle)
            corner = corner < count ? ring + corner : firstCrossing + corner - count;
        if (isStart) std::swap(triangle[1], triangle[2]);
        m_mesh.triangles.push_back(triangle);
    }
    for (std::size_t i = count; i < outline.items.size(); ++i)
        m_mesh.vertices.push_back(placement * Vector3(outline.items[i].x(), outline.items[i].y(), 0));
}

Mesh Skin::finish(Ends ends) && {
    const std::uint32_t count = m_first.ends.back();
    const auto lastRing = static_cast<std::uint32_t>((m_ringCount - 1) * count);
    for (std::uint32_t ring = 0; ring < lastRing; ring += count)
        join(ring, ring + count, ends == Ends::Sheet);
    if (ends == Ends::Sheet) return std::move(m_mesh);
    if (ends == Ends::Ring) join(lastRing, 0, false);
    const std::size_t firstCapTriangle = m_mesh.triangles.size();
    if (ends == Ends::Capped) {
        cap(m_first, m_firstPlacement, 0, true);
        cap(m_last, m_lastPlacement, lastRing, false);
    }
    const std::size_t capTriangles = m_mesh.triangles.size() - firstCapTriangle;
    // Caps have another count of triangles if the outline touches or crosses itself.
    if (ends == Ends::Capped && capTriangles != 2 * (count + 2 * m_first.size() - 4)) {
        repair(m_mesh, Meant::Solid);
        return std::move(m_mesh);
    }
    if (signedVolume(m_mesh) < 0) flip(m_mesh);
    m_mesh.closed = true;
    return std::move(m_mesh);
}

} // namespace soffit::geometry
