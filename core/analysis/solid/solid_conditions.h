// Turns a solid case's supports and loads into conditions on the particles.
#pragma once

#include "core/analysis/solid/solid_model.h"
#include "core/meshfree/solid/weighted_balance.h"

namespace soffit::analysis {

/// Refuses supports that contradict each other or leave a body free.
[[nodiscard]] meshfree::SolidConditions conditionsOf(const SolidModel& model);

[[nodiscard]] std::vector<Mark> marksOf(const SolidModel& model);

} // namespace soffit::analysis
