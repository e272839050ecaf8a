// Finds where along a span the formulas have a kink or a step, however short the feature.
#pragma once

#include "core/parametric/design.h"

namespace soffit::parametric {

/// A station at which the solid must have a section.
struct Knot {
    double station;
    /// Where the formulas are worked out for it: just beside a step, on the knot's own side.
    double probe;
};

/// A step in the section becomes a ramp that is half as long as this.
constexpr double shortestStretch = 1e-3;

struct SpanScan {
    /// Rising, with both ends. The formulas are smooth between them.
    std::vector<Knot> knots;
    /// The dimensions at close, even intervals.
    std::vector<std::pair<double, DimensionValues>> samples;
};

/// `joints` are further stations that must be knots.
[[nodiscard]] SpanScan scanSpan(const Design& design, std::size_t span, std::span<const double> joints);

} // namespace soffit::parametric
