// The part of a component's surface that lies within an outline.
#pragma once

#include "core/damage/drawing/surface.h"

namespace soffit::damage {

enum class Projection { Planar, Cylindrical, Spherical };

/// Flattens a surface. Seen from outside, x runs to the right, y up and z towards the viewer, all in metres.
class Chart {
public:
    /// Fitted to the closed path through these spots. Refuses one that does not suit the projection.
    Chart(const Surface& surface, std::span<const Spot> clicked, Projection projection);

    [[nodiscard]] Vector3 flat(const Vector3& point) const;
    [[nodiscard]] Vector3 outwardAt(const Vector3& point) const;
    /// From a planar chart to the world.
    [[nodiscard]] const Transform& frame() const { return m_frame; }
    /// Infinite if it is planar.
    [[nodiscard]] double radius() const { return std::abs(m_radius); }

private:
    void fitCurvature(const Surface& surface, std::span<const Spot> outline);

    Projection m_projection;
    /// Of a curved chart: at the centre of curvature, with y along the axis.
    Transform m_frame;
    /// Negative in a hollow.
    double m_radius = std::numeric_limits<double>::infinity();
};

struct Patch {
    /// It faces outwards.
    geometry::Mesh mesh;
    double area = 0;
    /// Of its picture in the chart, and of the whole outline there.
    double flatArea = 0;
    double outlineArea = 0;
};

/// Where faces lie behind each other, the one nearest to the outline counts. Refuses an outline that crosses itself.
[[nodiscard]] Patch patchWithin(const Surface& surface, const Chart& chart, std::span<const Spot> outline);

/// The edges that only one triangle has, in that triangle's direction.
[[nodiscard]] std::vector<std::array<std::uint32_t, 2>> rimOf(const geometry::Mesh& mesh);

} // namespace soffit::damage
