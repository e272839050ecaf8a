// The bodies of a case, ready to be pointed at and filled with particles. All is in the world frame.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// What a place covers, for drawing it and for clicking on it.
struct Extent {
    std::vector<std::array<Vector3, 3>> triangles;
    std::vector<std::array<Vector3, 2>> lines;
    std::vector<Vector3> points;
    /// Spread over it, with their positions and outward normals alone.
    std::vector<Mark> marks;
};

struct Layout;

/// Any thread may use it. Whatever takes no Progress is quick enough to follow the cursor.
class Workpiece {
public:
    /// From the case's elements, kind, plane, view and date, and its count for the fineness of curves. It needs no
    /// materials, supports or loads. Throws Refusal or Cancelled.
    [[nodiscard]] static std::shared_ptr<const Workpiece> prepare(const ifc::Document& document, const Case& setup,
                                                                  const Progress& progress = {});
    virtual ~Workpiece() = default;

    /// Empty for a solid.
    [[nodiscard]] virtual std::optional<Plane> plane() const = 0;
    /// Its columns are the bodies' own axes; in a plane case the last is the normal.
    [[nodiscard]] virtual Eigen::Matrix3d axes() const = 0;
    /// The lines are the edges and interfaces. The triangles are the plane body, or the outside of the solid.
    [[nodiscard]] virtual const Extent& whole() const = 0;

    /// Where a ray first meets the solid, or else meets the plane, inside the body or not.
    [[nodiscard]] virtual std::optional<Vector3> hit(const Vector3& origin, const Vector3& direction) const = 0;
    /// What a click at the point means: a corner within `reach`, or a solid's straight edge within it, or the face.
    [[nodiscard]] virtual BodyPlace placeAt(const Vector3& point, double reach) const = 0;
    /// The least box along the bodies' axes around the points; a point place if there is only one.
    [[nodiscard]] virtual BodyPlace placeAround(std::span<const Vector3> points) const = 0;
    /// Refuses a place that touches nothing.
    [[nodiscard]] virtual Extent extentOf(const BodyPlace& place) const = 0;
    /// The particle that would lie at the point: on the boundary or an interface if one is within `reach`.
    /// Empty outside the bodies.
    [[nodiscard]] virtual std::optional<Particle> particleAt(const Vector3& point, double reach) const = 0;

    /// Exactly those that solve() would take for the case: from its kept particles, its cloud, or its count and seed.
    [[nodiscard]] Particles particlesFor(const Case& setup, Problems& warnings, const Progress& progress) const;

    /// These three serve the edits of particles. Where one on a boundary or an interface slides to.
    [[nodiscard]] virtual Vector3 slideAlongSurface(const Vector3& from, const Vector3& towards) const = 0;
    /// Of the particles that solve() would take.
    [[nodiscard]] virtual Layout layoutFor(const Case& setup, Problems& warnings, const Progress& progress) const = 0;
    /// Of these, in their order. If it `mayAdd`, they are followed by any that their cells need to follow the surface.
    [[nodiscard]] virtual Layout layoutOf(const Case& setup, const Particles& particles, bool mayAdd,
                                          const Progress& progress) const = 0;
};

} // namespace soffit::analysis
