// A mesh made ready for a boolean: convex facets, and the means to tell where a point lies.
#pragma once

#include "core/geometry/meshing/box_tree.h"
#include "core/geometry/meshing/polygon.h"

namespace soffit::geometry {

struct OrientedPlane {
    Vector3 normal;
    double offset = 0;

    [[nodiscard]] double heightOf(const Vector3& point) const { return normal.dot(point) - offset; }
};

/// Whether there is material just in front of a facet, and just behind it.
struct Sides {
    bool front = false;
    bool back = false;
};

class Operand {
public:
    /// Its facets lie at the mesh's vertices less `origin`. A mesh with colours or a texture keeps its triangles.
    Operand(const Mesh& mesh, const Vector3& origin, double tolerance);

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(m_planes.size()); }
    [[nodiscard]] std::span<const Vector3> cornersOf(std::uint32_t facet) const { return m_facets[facet]; }
    [[nodiscard]] const OrientedPlane& planeOf(std::uint32_t facet) const { return m_planes[facet]; }
    [[nodiscard]] std::uint32_t firstTriangleOf(std::uint32_t facet) const { return m_firstTriangles[facet]; }
    /// The boxes are larger by the tolerance.
    [[nodiscard]] const BoxTree& tree() const { return m_tree; }
    [[nodiscard]] const Box3& box() const { return m_box; }

    /// Of a convex fragment that no facet of this operand crosses. Empty unless it lies on this operand's surface.
    [[nodiscard]] std::optional<Sides> contactWith(std::span<const Vector3> fragment, const Vector3& centre,
                                                   const Vector3& normal) const;
    [[nodiscard]] bool contains(const Vector3& point) const;

private:
    /// How far inside the facet's edges a point of its plane lies.
    [[nodiscard]] double depthIn(std::uint32_t facet, const Vector3& point) const;
    /// Empty if the ray grazes an edge.
    [[nodiscard]] std::optional<int> windingAlong(const Vector3& point, const Vector3& direction) const;

    double m_tolerance;
    bool m_closed;
    Loops<Vector3> m_facets;
    std::vector<OrientedPlane> m_planes;
    std::vector<std::uint32_t> m_firstTriangles;
    BoxTree m_tree;
    Box3 m_box;
};

} // namespace soffit::geometry
