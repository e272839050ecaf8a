#include "core/geometry/reading/face_builder.h"

namespace soffit::geometry {

std::uint32_t FaceBuilder::addVertex(const Vector3& point) {
    m_mesh.vertices.push_back(point);
    return static_cast<std::uint32_t>(m_mesh.vertices.size() - 1);
}

void FaceBuilder::addCorner(std::uint32_t vertex) {
    std::vector<std::uint32_t>& corners = m_loops.items;
    if (corners.size() == m_loops.beginOf(m_loops.size()) || m_mesh.vertices[corners.back()] != m_mesh.vertices[vertex])
        corners.push_back(vertex);
}

void FaceBuilder::endLoop(bool reversed) {
    std::vector<std::uint32_t>& corners = m_loops.items;
    const std::uint32_t begin = m_loops.beginOf(m_loops.size());
    if (corners.size() > begin && m_mesh.vertices[corners.back()] == m_mesh.vertices[corners[begin]])
        corners.pop_back();
    if (reversed) std::reverse(corners.begin() + begin, corners.end());
    m_loops.endLoop();
}

void FaceBuilder::endFace(const ifc::Colour* colour) {
    const std::size_t before = m_mesh.triangles.size();
    orientHoles(m_mesh.vertices, m_loops);
    addFace(m_mesh, m_loops);
    m_loops.clear();
    if (colour != nullptr) m_mesh.triangleColours.resize(m_mesh.triangles.size(), *colour);
    if (m_texture.empty() && m_mesh.textureCoordinates.empty()) return;
    m_mesh.textureCoordinates.resize(3 * before, Vector2::Zero());
    for (const Triangle& triangle : std::span(m_mesh.triangles).subspan(before))
        for (const std::uint32_t corner : triangle)
            m_mesh.textureCoordinates.push_back(m_texture.try_emplace(corner, 0, 0).first->second);
    m_texture.clear();
}

} // namespace soffit::geometry
