// The units and axes of a STAAD.Pro input file.
#pragma once

#include "core/base/quantities.h"
#include "core/base/unit_sizes.h"
#include "core/base/vectors.h"

namespace soffit::frame {

/// What one of each is in SI.
struct StaadUnits {
    explicit StaadUnits(UnitSystem system)
        : length(system == UnitSystem::US ? foot : 1), detail(system == UnitSystem::US ? inch : 1),
          force(system == UnitSystem::US ? 4448.2216152605 : 1000),
          command(system == UnitSystem::US ? "UNIT FEET KIP" : "UNIT METER KN") {}

    double length;
    /// The length for sections and materials.
    double detail;
    double force;
    const char* command;
};

/// STAAD's Y points up.
[[nodiscard]] inline Vector3 yUp(const Vector3& vector) {
    return {vector.x(), vector.z(), -vector.y()};
}

} // namespace soffit::frame
