// A straight, prismatic stretch of a beam, column or brace, where the model has it.
#pragma once

#include "core/frame/frame.h"
#include "core/frame/parts/section_gauge.h"
#include "core/frame/shapes/solid.h"

namespace soffit::frame {

/// A stretch of a bar from which a defect has taken material.
struct Reduction {
    Interval stretch;
    /// The least that is left, in the bar's section plane. It has no area where the bar is cut through.
    PlacedSection left;
};

struct Bar {
    /// An index into the structure's elements.
    std::size_t element = 0;
    Role role = Role::Beam;
    /// A bearing joins what it touches, and becomes no member unless the user has released it.
    bool isBearing = false;
    Id bearing = Id::None;
    /// It starts where the bar before it ends, as the next stretch of a curved or tapered element.
    bool continues = false;
    /// It is a leg of the line of centroids that a girder segment brings along.
    bool isOnCentreLine = false;
    /// The legs of a bent or branching element are joined like separate elements.
    std::size_t leg = 0;
    /// On the line of centroids. A bar that stands starts at its foot.
    Vector3 start;
    Vector3 axis;
    double length = 0;
    Vector3 up;
    Section section;
    /// Of the body that it stands for, along across() and `up`. For a prism they are those of the section.
    Box2 bounds;
    std::vector<Reduction> reductions;

    [[nodiscard]] Vector3 across() const { return up.cross(axis); }
    [[nodiscard]] Vector3 at(double station) const { return start + station * axis; }
    [[nodiscard]] double stationOf(const Vector3& point) const { return axis.dot(point - start); }
    [[nodiscard]] Plane sectionPlane() const { return {start, across(), up, axis}; }
    [[nodiscard]] bool stands() const { return axis.z() > 0.8; }
    [[nodiscard]] bool isPlumb() const { return axis.z() == 1; }
    [[nodiscard]] TurnedBox box(double from, double to) const;
    [[nodiscard]] TurnedBox box() const { return box(0, length); }
    /// How far its section reaches from its middle along a unit vector.
    [[nodiscard]] double halfWidth(const Vector3& direction) const { return box(0, 0).reach(direction); }
};

/// One bar for a prismatic solid, despite its notches and holes; a chain for a curved or tapered one;
/// legs for one that is bent or branches.
/// None if it has no closed cross-section.
[[nodiscard]] std::vector<Bar> barsOf(const Solid& solid, Role role, const SectionGauge& gauge);

/// Up if it is steep, and exactly so if it all but is; otherwise towards +X or +Y.
[[nodiscard]] Vector3 tidied(const Vector3& axis);
/// With a section that was measured in `plane`, between two points of its line of centroids.
[[nodiscard]] Bar barBetween(const Vector3& from, const Vector3& to, const PlacedSection& placed, const Plane& plane);
[[nodiscard]] double volumeOf(const std::vector<Bar>& bars);

[[nodiscard]] Bar bearingOf(const Solid& solid, Id element);

} // namespace soffit::frame
