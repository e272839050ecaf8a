// Gives a load on a solid the area that the damage has taken from its place.
#pragma once

#include "core/analysis/solid/solid_model.h"

namespace soffit::analysis {

struct LostFace {
    /// Of the boundary. It lies under what is lost, and bears the load in its place.
    int triangle = 0;
    /// Along the intact face's outward normal, in local coordinates.
    Vector3 area;
};

/// None unless the place is to be as on the intact body.
[[nodiscard]] std::vector<LostFace> lostAreasOf(const SolidModel& model, const BodyPlace& place, const SolidSite& site);

} // namespace soffit::analysis
