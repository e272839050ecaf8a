// Exact cross sections in the plane z = 0.
#pragma once

#include "core/geometry/forms/curve.h"

namespace soffit::geometry {

/// Its curves may run either way round.
struct Region {
    Curve outer;
    std::vector<Curve> holes;
    /// Only a line, which sweeps a surface instead of a solid.
    bool open = false;
};

/// More than one region makes a composite profile.
using Profile = std::vector<Region>;

[[nodiscard]] inline Profile transformed(Profile profile, const Transform& by) {
    for (Region& region : profile) {
        region.outer = transformed(std::move(region.outer), by);
        for (Curve& hole : region.holes)
            hole = transformed(std::move(hole), by);
    }
    return profile;
}

} // namespace soffit::geometry
