// Plane curves by their length: the lines, arcs and spirals of which alignments are made.
#pragma once

#include "core/base/vectors.h"
#include "core/geometry/alignment/transitions.h"

#include <functional>
#include <vector>

namespace soffit::geometry {

struct Bearing {
    Vector2 point = Vector2::Zero();
    /// Anticlockwise from x, in radians.
    double heading = 0;
};

/// Where a curve is after some length. Unless it was moved, it leaves the origin along x.
/// It goes on smoothly a little beyond its ends. Positive curvature turns left.
using Bend = std::function<Bearing(double length)>;
/// The heading after some length.
using HeadingLaw = std::function<double(double length)>;

[[nodiscard]] Bend arcBend(double curvature);
/// x = ∫ cos θ ds, y = ∫ sin θ ds. Refuses one that winds without end.
[[nodiscard]] Bend spiralBend(HeadingLaw heading, double length);
[[nodiscard]] HeadingLaw transitionLaw(const Transition& law, double startCurvature, double endCurvature,
                                       double length);

/// Coefficients, the constant first.
using Polynomial = std::vector<double>;
[[nodiscard]] double valueOf(const Polynomial& polynomial, double t);
/// (x(t), y(t)), with lengths counted from t = 0. It is not moved to the origin.
[[nodiscard]] Bend polynomialBend(Polynomial x, Polynomial y);
[[nodiscard]] double polynomialLength(const Polynomial& x, const Polynomial& y, double t);
/// The piece of y = c x³ whose second derivative runs between these curvatures.
[[nodiscard]] Bend cubicBend(double startCurvature, double endCurvature, double length);

/// What follows `from`, or what comes before it if `backwards`, moved to the origin.
[[nodiscard]] Bend partOf(Bend bend, double from, bool backwards);
[[nodiscard]] Bend movedTo(Bend bend, const Bearing& start);

} // namespace soffit::geometry
