// The area that a solved sketch encloses, and its properties.
#pragma once

#include "core/geometry/meshing/polygon.h"
#include "core/parametric/sketches/sketch.h"

namespace soffit::parametric {

struct Corner {
    Vector2 point;
    /// Of the arc to the next corner, anticlockwise and at most half a turn. 0 for a line.
    double sweep = 0;
};
using Contour = std::vector<Corner>;

/// The outline, anticlockwise, and then the holes, clockwise. All sections of one sketch have matching corners.
using Section = std::vector<Contour>;

/// How the edges of a sketch close into an outline and holes.
class Circuits {
public:
    /// Refuses edges that leave a gap or branch.
    explicit Circuits(const Sketch& sketch);

    /// Refuses a section that crosses itself or is inside out. `where` is such as "at station 30 m".
    [[nodiscard]] Section sectionWith(std::span<const Vector2> points, const Text& where) const;

private:
    struct Step {
        Edge edge;
        bool isBackwards;
    };
    using Circuit = std::vector<Step>;
    [[nodiscard]] static Contour contourOf(const Circuit& circuit, std::span<const Vector2> points);

    std::vector<Circuit> m_circuits;
};

/// Exact, arcs included.
struct SectionProperties {
    double area = 0;
    Vector2 centroid = Vector2::Zero();
    /// About the centroid: the integrals of z², y² and y z.
    double iy = 0;
    double iz = 0;
    double iyz = 0;
    Box2 bounds;

    [[nodiscard]] double width() const { return bounds.sizes().x(); }
    [[nodiscard]] double depth() const { return bounds.sizes().y(); }
};
[[nodiscard]] SectionProperties propertiesOf(const Section& section);

/// For each corner in turn, into how many chords the stretch to the next must go to stray no more than `deviation`.
using ChordCounts = std::vector<int>;
[[nodiscard]] ChordCounts chordCountsFor(const Section& section, double deviation);
/// Points may repeat, where an edge has no length.
[[nodiscard]] geometry::Polygon polygonOf(const Section& section, const ChordCounts& counts);
/// With no point repeated.
[[nodiscard]] geometry::Polygon polygonOf(const Section& section, double deviation);

[[nodiscard]] bool encloses(std::span<const Vector2> loop, const Vector2& point);
/// Where two edges cross or touch that are not neighbours.
[[nodiscard]] std::optional<Vector2> findCrossing(const geometry::Polygon& polygon);

} // namespace soffit::parametric
