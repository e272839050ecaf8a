// An element's body as bare triangles, so that how the file describes it makes no difference.
#pragma once

#include "core/frame/shapes/space.h"
#include "core/geometry/shape.h"

namespace soffit::frame {

/// In metres. What is larger is no part of a structure.
constexpr double largestElement = 1e4;

struct Facet {
    std::array<Vector3, 3> corners;
    Vector3 normal;
    double area = 0;
};

class Solid {
public:
    explicit Solid(const std::vector<geometry::Piece>& pieces);

    [[nodiscard]] const std::vector<Facet>& facets() const { return m_facets; }
    [[nodiscard]] const Box3& bounds() const { return m_bounds; }
    /// Empty for a surface model, whose faces may point either way.
    [[nodiscard]] std::optional<double> volume() const;
    /// Of its corners along a unit vector, from `origin`.
    [[nodiscard]] Interval extent(const Vector3& origin, const Vector3& direction) const;
    [[nodiscard]] Region slice(const Plane& plane) const;
    /// What it covers, seen along the plane's normal.
    [[nodiscard]] Region shadow(const Plane& plane) const;

    struct Passage {
        /// From where a line first enters to where it last leaves.
        Interval span;
        /// The same, less the voids.
        double material = 0;
    };
    [[nodiscard]] Passage passage(const Vector3& origin, const Vector3& direction) const;
    [[nodiscard]] bool contains(const Vector3& point) const;
    /// That of the faces that have most of the area. For a crowned deck it is the mean of both slopes.
    [[nodiscard]] Vector3 mainNormal() const;
    /// The least that has two faces square to the main normal. Its longest axis comes first, and its shortest last.
    [[nodiscard]] TurnedBox fittedBox() const;

private:
    /// A run of facets that is closed by itself. All open surfaces together make the last one.
    struct Shell {
        std::size_t begin = 0;
        std::size_t end = 0;
        bool facesOutwards = false;
    };
    void addFacets(const geometry::Piece& piece);

    std::vector<Facet> m_facets;
    std::vector<Shell> m_shells;
    Box3 m_bounds;
};

} // namespace soffit::frame
