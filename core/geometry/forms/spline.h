// Rational B-spline curves and surfaces.
#pragma once

#include "core/base/vectors.h"

#include <vector>

namespace soffit::geometry {

struct Knots {
    static constexpr int highestDegree = 25;
    int degree = 1;
    /// Each as often as its multiplicity: as many as poles + degree + 1.
    std::vector<double> values;

    [[nodiscard]] std::size_t poleCount() const { return values.size() - degree - 1; }
    [[nodiscard]] double first() const { return values[degree]; }
    [[nodiscard]] double last() const { return values[poleCount()]; }
};

struct Spline {
    Knots knots;
    std::vector<Vector3> poles;
    /// One for each pole.
    std::vector<double> weights;

    [[nodiscard]] Vector3 at(double t) const;
};

struct SplineSurface {
    Knots u;
    Knots v;
    /// The index along v runs fastest.
    std::vector<Vector3> poles;
    std::vector<double> weights;

    [[nodiscard]] Vector3 at(const Vector2& uv) const;
};

} // namespace soffit::geometry
