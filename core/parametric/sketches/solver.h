// Moves the points of a sketch until its constraints hold.
#pragma once

#include "core/base/progress.h"
#include "core/parametric/sketches/equations.h"

namespace soffit::parametric {

/// By constraint, in SI. That of a geometric one is 0.
using DimensionValues = std::vector<double>;

/// It goes from the sketch as drawn to the wanted values in steps, in none of which an edge turns far. So the result
/// depends on the values alone, and is never a mirrored or folded solution.
class SketchSolver {
public:
    /// The sketch has passed checkSketch.
    explicit SketchSolver(const Sketch& sketch);

    struct Solution {
        /// If it fails, as far as it came.
        std::vector<Vector2> points;
        /// The constraints that cannot hold together.
        std::vector<std::size_t> conflicting;
        /// The edge that would have to pass through itself.
        std::optional<std::size_t> reversedEdge;

        [[nodiscard]] bool isSolved() const { return conflicting.empty() && !reversedEdge; }
    };
    [[nodiscard]] Solution solve(const DimensionValues& values, const Progress& progress = {}) const;

    /// These two need a sketch that is solved as it stands. The point goes as near to `target` as it may.
    [[nodiscard]] std::vector<Vector2> drag(const DimensionValues& values, std::size_t point,
                                            const Vector2& target) const;

    struct Freedom {
        int degrees = 0;
        /// By point.
        std::vector<bool> canMove;
    };
    [[nodiscard]] Freedom freedom() const;
    /// The others from which this constraint follows already. Nothing if it takes a freedom away.
    [[nodiscard]] std::optional<std::vector<std::size_t>> implying(std::size_t constraint) const;

private:
    [[nodiscard]] Eigen::VectorXd targetsFor(const DimensionValues& values) const;
    [[nodiscard]] Eigen::MatrixXd jacobian() const;

    std::vector<Edge> m_edges;
    std::vector<Equation> m_equations;
    Eigen::VectorXd m_drawn;
};

} // namespace soffit::parametric
