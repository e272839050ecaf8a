// The laws by which curvature or cant passes from one value to another along a transition.
#pragma once

#include <string_view>

namespace soffit::geometry {

struct Transition {
    /// How much of the change is done at this share of the length. Both run from 0 to 1.
    double (*done)(double share);
    /// The integral of `done` from 0.
    double (*integral)(double share);
};

/// By its name in any IFC schema, such as BLOSSCURVE. Null for an unknown one.
[[nodiscard]] const Transition* transitionNamed(std::string_view name);

} // namespace soffit::geometry
