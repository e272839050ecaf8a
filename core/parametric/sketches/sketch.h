// A cross-section as it was drawn, with its constraints. Its coordinates are y, to the left of the axis, and z, up.
#pragma once

#include "core/base/vectors.h"
#include "core/parametric/formulas/formula.h"

namespace soffit::parametric {

/// A line, or an arc that runs anticlockwise about its centre. An arc that ends at its start is a circle.
struct Edge {
    std::size_t start = 0;
    std::size_t end = 0;
    std::optional<std::size_t> centre;
    /// It holds other things in place, and is no part of the section.
    bool isConstruction = false;

    [[nodiscard]] bool uses(std::size_t point) const { return start == point || end == point || centre == point; }
};

// clang-format off
enum class ConstraintKind {
    Coincident, Fixed, Horizontal, Vertical, Parallel, Perpendicular, Tangent, EqualLength,
    Distance, HorizontalDistance, VerticalDistance, Angle, Radius,
};
// clang-format on

struct Constraint {
    ConstraintKind kind = ConstraintKind::Fixed;
    /// A horizontal or vertical distance runs from the first point to the second, which lies at the greater y or z.
    std::vector<std::size_t> points;
    std::vector<std::size_t> edges;
    /// Of a dimension.
    Formula value;

    [[nodiscard]] bool isDimension() const { return kind >= ConstraintKind::Distance; }
};

struct Sketch {
    /// Where solving starts, and so which of several solutions is meant.
    std::vector<Vector2> points;
    std::vector<Edge> edges;
    std::vector<Constraint> constraints;
};

constexpr std::size_t mostSketchPoints = 150;
/// In metres, from the axis.
constexpr double largestSection = 1000;

struct ConstraintForm {
    ConstraintKind kind;
    /// In property sets, and in the extended dialect.
    std::string_view key;
    const char* entity;
    /// What it may hold, with p for a point, l for a line and a for an arc.
    std::vector<std::string_view> patterns;
    Text name;
    /// The same in words.
    Text takes;
};
[[nodiscard]] std::span<const ConstraintForm> constraintForms();
[[nodiscard]] const ConstraintForm& formOf(ConstraintKind kind);

/// Whether the constraint holds things of the right kinds.
[[nodiscard]] bool fits(const Sketch& sketch, const Constraint& constraint);
/// Refuses a sketch that is too large, or whose parts do not fit together.
void checkSketch(const Sketch& sketch);

/// P1 and E1 for 0.
[[nodiscard]] std::string pointName(std::size_t point);
[[nodiscard]] std::string edgeName(std::size_t edge);
/// Such as "P1 E4".
[[nodiscard]] std::string operandsOf(const Constraint& constraint);
/// Such as "vertical distance P4 P1 = h".
[[nodiscard]] Text describe(const Constraint& constraint);
[[nodiscard]] Text describe(const Sketch& sketch, const std::vector<std::size_t>& constraints);

/// For each point, the first of those that are constrained to coincide with it.
[[nodiscard]] std::vector<std::size_t> jointsOf(const Sketch& sketch);
/// Of an arc, above 0 and up to a full turn. 0 for a line.
[[nodiscard]] double sweepOf(const Edge& edge, std::span<const Vector2> points);
[[nodiscard]] Vector2 pointAlong(const Edge& edge, std::span<const Vector2> points, double share);

} // namespace soffit::parametric
