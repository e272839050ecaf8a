// Where the sections of a corridor stand, and its triangles.
#pragma once

#include "core/geometry/forms/form.h"
#include "core/geometry/shape_builder.h"

namespace soffit::geometry {

/// The section at a share of the way along a reach.
struct Ring {
    std::size_t reach;
    double share;
    Transform frame;
};

[[nodiscard]] Mesh meshOf(const Corridor& corridor, const Fineness& fineness);

/// For each smooth stretch: two rings if it is straight, and else enough for a spline through them to be its surface.
/// Each stretch starts where the one before ends.
[[nodiscard]] std::vector<std::vector<Ring>> smoothStretchesOf(const Corridor& corridor);

} // namespace soffit::geometry
