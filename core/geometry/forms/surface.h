// Exact surfaces, and the solids that trimmed pieces of them bound.
#pragma once

#include "core/geometry/forms/curve.h"

#include <optional>

namespace soffit::geometry {

/// (u, v, 0)
struct Plane {};

/// (r cos u, r sin u, v)
struct Cylinder {
    double radius = 0;
};

/// u is the longitude and v the latitude.
struct Sphere {
    double radius = 0;
};

/// u goes round the z axis and v round the tube.
struct Torus {
    double majorRadius = 0;
    double minorRadius = 0;
};

/// The curve at u, moved v along a unit vector. Here and below, a curve's parameter is the sum of its spans.
struct ExtrudedCurve {
    Curve curve;
    Vector3 direction;
};

/// The curve at v, turned by u about the z axis.
struct RevolvedCurve {
    Curve curve;
};

struct Surface {
    std::variant<Plane, Cylinder, Sphere, Torus, ExtrudedCurve, RevolvedCurve, SplineSurface> basis;
    /// It neither scales nor mirrors.
    Transform placement = Transform::Identity();
    /// The parameters that a face without loops covers, if not all.
    std::optional<Box2> patch;

    [[nodiscard]] Vector3 at(const Vector2& uv) const;
    /// Infinite where the surface has no end.
    [[nodiscard]] Box2 domain() const;
};

/// Faces on exact surfaces. Those that meet share an edge.
struct Brep {
    struct Edge {
        /// Its vertices. They may lie a little off the curve's ends.
        Vector3 start;
        Vector3 end;
        Curve curve;
    };
    struct EdgeUse {
        std::size_t edge = 0;
        bool forward = true;
    };
    /// Seen from outside, the face lies to the left of it.
    using Loop = std::vector<EdgeUse>;
    struct Face {
        /// Empty for the plane in which the loops lie.
        std::optional<Surface> surface;
        /// Whether the surface's own normal, along u cross along v, points outside.
        bool sameSense = true;
        /// With none, the face is the whole surface.
        std::vector<Loop> loops;
    };

    std::vector<Edge> edges;
    std::vector<Face> faces;
    /// Meant to bound a solid.
    bool solid = true;
};

} // namespace soffit::geometry
