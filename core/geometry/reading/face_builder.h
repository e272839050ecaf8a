// Collects flat faces into a mesh, with the colours and texture coordinates that the file maps to them.
#pragma once

#include "core/geometry/meshing/polygon.h"

namespace soffit::geometry {

class FaceBuilder {
public:
    explicit FaceBuilder(std::vector<Vector3> vertices = {}) : m_mesh{.vertices = std::move(vertices)} {}

    std::uint32_t addVertex(const Vector3& point);
    /// A corner of the loop that is being added. Repeats of the corner before are left out.
    void addCorner(std::uint32_t vertex);
    void mapTexture(std::uint32_t vertex, const Vector2& coordinates) { m_texture[vertex] = coordinates; }
    void endLoop(bool reversed = false);
    /// The loops since the last face are its outline and holes, in any order.
    void endFace(const ifc::Colour* colour = nullptr);

    [[nodiscard]] Mesh take() { return std::move(m_mesh); }

private:
    Mesh m_mesh;
    FaceLoops m_loops;
    /// For the vertices of the current face.
    std::map<std::uint32_t, Vector2> m_texture;
};

} // namespace soffit::geometry
