// The faces of a component, on which defects are drawn. All is in the world frame.
#pragma once

#include "core/geometry/meshing/box_tree.h"
#include "core/geometry/shape.h"

namespace soffit::damage {

/// A point on a face, with that face's outward normal.
struct Spot {
    Vector3 point = Vector3::Zero();
    Vector3 normal = Vector3::UnitZ();
};

class Surface {
public:
    struct Facet {
        std::array<Vector3, 3> corners;
        Vector3 normal;
        /// It belongs to an open surface, whose winding means nothing.
        bool isTwoSided;

        [[nodiscard]] Vector3 normalTowards(const Vector3& outward) const {
            return isTwoSided && normal.dot(outward) < 0 ? Vector3(-normal) : normal;
        }
        [[nodiscard]] Vector3 nearestTo(const Vector3& point) const;
    };

    explicit Surface(geometry::Shape shape);

    [[nodiscard]] const std::vector<Facet>& facets() const { return m_facets; }
    [[nodiscard]] const Box3& bounds() const { return m_bounds; }
    /// These two need a facet.
    [[nodiscard]] const Facet& facetNearest(const Vector3& point) const;
    [[nodiscard]] Spot nearest(const Vector3& point, const Vector3& outward = Vector3::UnitZ()) const;
    /// The nearest crossing, either way along the line, of a face that looks along `outward`.
    [[nodiscard]] std::optional<Spot> along(const Vector3& point, const Vector3& outward, double reach) const;

    /// Whether a face with that normal passes through the point.
    [[nodiscard]] bool hasFaceAt(const Spot& spot) const;

    /// The path over the faces through these spots. Each of its spots has the normal of the stretch that follows.
    [[nodiscard]] std::vector<Spot> trace(std::span<const Spot> spots, bool isClosed) const;

    struct Cut {
        /// Of the pieces that the cutters reach.
        geometry::Shape remainder;
        /// What was taken away. Empty for an open surface.
        std::optional<double> volume = 0;
        /// The area of all faces before, less that after.
        double lostArea = 0;
    };
    /// Refuses a solid that cannot be cut out.
    [[nodiscard]] Cut cutBy(std::vector<geometry::Mesh> cutters) const;

private:
    [[nodiscard]] bool touches(const Vector3& point) const;
    [[nodiscard]] bool holdsLine(const Vector3& from, const Vector3& to) const;
    void traceBetween(const Spot& from, const Spot& to, int halvings, std::vector<Spot>& path) const;

    geometry::Shape m_shape;
    std::vector<Facet> m_facets;
    Box3 m_bounds;
    geometry::BoxTree m_tree;
};

[[nodiscard]] double areaOf(const geometry::Mesh& mesh);
[[nodiscard]] bool areAlike(const Vector3& normal, const Vector3& other);

} // namespace soffit::damage
