// Stops coordinates that nested scales have blown up, before anything computes with them.
#pragma once

#include "core/geometry/limits.h"
#include "core/ifc/placements.h"

namespace soffit::geometry {

inline void checkWithinReach(std::span<const Vector3> points) {
    constexpr double furthest = 10 * ifc::largestLength;
    for (const Vector3& point : points)
        if (!(point.squaredNorm() < furthest * furthest))
            throw unbuildable(Text("This shape is placed or scaled beyond a million kilometres."));
}

} // namespace soffit::geometry
