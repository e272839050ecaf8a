// Whether the supports are enough to keep solid bodies in place.
#pragma once

#include "core/meshfree/restraints.h"
#include "core/meshfree/solid/solid_cloud.h"

namespace soffit::meshfree {

/// How a part of the bodies can move without straining.
struct SolidMotion {
    struct Turn {
        Vector3 axis;
        Vector3 pivot;
    };

    /// One of that part.
    int tetrahedron = 0;
    bool isWholeBody = true;
    std::vector<Vector3> slides;
    std::vector<Turn> turns;
};

/// Empty if every part is held. Parts that touch only along a line do not hold each other. Where there is a choice,
/// the directions are the columns of `preferredAxes`.
[[nodiscard]] std::optional<SolidMotion> findFreeMotion(const SolidCloud& cloud, const ConditionsIn<3>& conditions,
                                                        const Matrix3& preferredAxes);

} // namespace soffit::meshfree
