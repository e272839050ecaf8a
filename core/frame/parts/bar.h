// A straight, prismatic stretch of a beam, column or brace, where the model has it.
#pragma once

#include "core/frame/frame.h"
#include "core/frame/parts/section_gauge.h"
#include "core/frame/shapes/solid.h"

namespace soffit::frame {

struct Bar {
    /// An index into the structure's elements. A bearing has none.
    std::size_t element = 0;
    Role role = Role::Beam;
    /// A bearing joins what it touches, and becomes no member.
    bool isBearing = false;
    /// It starts where the bar before it ends, as the next stretch of a curved or tapered element.
    bool continues = false;
    /// On the line of centroids. A bar that stands starts at its foot.
    Vector3 start;
    Vector3 axis;
    double length = 0;
    Vector3 up;
    Section section;
    /// Of the section, along across() and `up`.
    Box2 bounds;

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

/// One bar for a prismatic solid, despite its notches and holes; a chain for a curved or tapered one.
/// None if it has no closed cross-section.
[[nodiscard]] std::vector<Bar> barsOf(const Solid& solid, Role role, const SectionGauge& gauge);

[[nodiscard]] Bar bearingOf(const Solid& solid);

} // namespace soffit::frame
