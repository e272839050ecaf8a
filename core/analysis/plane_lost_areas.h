// Gives a load on a plane body the area that the damage has taken from its place.
#pragma once

#include "core/analysis/plane_model.h"

namespace soffit::analysis {

struct LostEdge {
    /// It bears the load in place of what is lost: it lies under that, or is what is left of its thickness.
    meshfree::Link link;
    /// Along the intact edge's outward normal.
    Vector2 area;
};

/// None unless the place is to be as on the intact body.
[[nodiscard]] std::vector<LostEdge> lostAreasOf(const PlaneModel& model, const BodyPlace& place, const Site& site);

} // namespace soffit::analysis
