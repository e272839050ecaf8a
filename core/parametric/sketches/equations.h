// A sketch's constraints as equations in the coordinates of its points.
#pragma once

#include "core/parametric/sketches/sketch.h"

#include <array>

namespace soffit::parametric {

/// Says that a measure of the points a, b, c and d equals a target. Each measure has a sign where it can, taken from
/// the sketch as it was drawn, so that the mirror image is no solution.
struct Equation {
    enum class Form {
        /// Of a.
        Y,
        Z,
        /// From a to b.
        StepY,
        StepZ,
        Length,
        Bearing,
        /// From the direction ab to cd.
        Turn,
        /// |ab| - |cd|
        Excess,
        /// Of c from the line ab.
        Offset,
        /// The same, less |cd|.
        GapToLine,
        /// |ac| - ||ab| + sign |cd||
        GapBetweenArcs,
    };
    Form form;
    std::array<std::size_t, 4> points{};
    double sign = 1;
    /// A dimension's value is added to it.
    double target = 0;
    /// Empty for those that keep an arc's ends on one circle, and a circle's rim point from wandering round.
    std::optional<std::size_t> constraint;

    /// `coordinates` has y and z of each point in turn.
    [[nodiscard]] double measure(const double* coordinates) const;
    /// Adds the derivatives to a row of a matrix that is stored by columns.
    void differentiate(const double* coordinates, double* row, std::size_t rowCount) const;
};

[[nodiscard]] std::vector<Equation> equationsOf(const Sketch& sketch);
/// The value that a dimension has in the sketch as it stands.
[[nodiscard]] double measured(const Sketch& sketch, const Constraint& dimension);
/// The directions ab and cd between which an angle is measured: away from their corner, if the lines have one.
[[nodiscard]] std::array<std::size_t, 4> armsOf(const Sketch& sketch, const Constraint& angle);

} // namespace soffit::parametric
