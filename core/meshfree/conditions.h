// Whether the supports are enough to keep a plane body in place.
#pragma once

#include "core/meshfree/fits.h"
#include "core/meshfree/restraints.h"

namespace soffit::meshfree {

using Restraint = RestraintIn<2>;
using Spring = SpringIn<2>;
using Conditions = ConditionsIn<2>;

/// How a part of the body can move without straining.
struct FreeMotion {
    /// One of that part.
    int triangle = 0;
    bool isWholeBody = true;
    /// None, one, or two if nothing holds it.
    std::vector<Vector2> slides;
    /// A point about which it can turn.
    std::optional<Vector2> pivot;
};

/// Empty if every part is held. Parts that touch at a single particle do not hold each other.
[[nodiscard]] std::optional<FreeMotion> findFreeMotion(const Cloud& cloud, const Conditions& conditions);

} // namespace soffit::meshfree
