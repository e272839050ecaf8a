// The layouts of a solid's particles: see Workpiece::layoutFor and layoutOf.
#pragma once

#include "core/analysis/editing/layout.h"
#include "core/analysis/solid/solid_shape.h"

namespace soffit::analysis {

[[nodiscard]] Layout solidLayoutFor(const SolidShape& shape, const Case& setup, Problems& warnings,
                                    const Progress& progress);
[[nodiscard]] Layout solidLayoutOf(const SolidShape& shape, const Case& setup, const Particles& particles, bool mayAdd,
                                   const Progress& progress);

} // namespace soffit::analysis
