// The exact definitions from which the US units follow, in SI.
#pragma once

namespace soffit {

constexpr double inch = 0.0254;
constexpr double foot = 0.3048;
constexpr double standardGravity = 9.80665;

} // namespace soffit
