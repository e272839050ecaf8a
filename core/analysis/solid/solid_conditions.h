// Turns a solid case's supports and loads into conditions on the particles.
#pragma once

#include "core/analysis/solid/solid_model.h"
#include "core/meshfree/solid/weighted_balance.h"

namespace soffit::analysis {

/// Refuses supports that contradict each other or leave a body free.
[[nodiscard]] meshfree::SolidConditions conditionsOf(const SolidModel& model);

/// How a hinge shares a force among the site's triangles; empty if evenly. One along a face goes mostly to where the
/// face is deep in that direction: to a girder's web, which is what carries shear, and not to the tips of its flanges.
[[nodiscard]] std::vector<double> hingeWeights(const SolidModel& model, const SolidSite& site,
                                               const Vector3& direction);

[[nodiscard]] std::vector<Mark> marksOf(const SolidModel& model);

} // namespace soffit::analysis
