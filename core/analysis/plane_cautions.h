// The warnings that say how far a plane result can be believed.
#pragma once

#include "core/analysis/plane_model.h"
#include "core/analysis/result.h"
#include "core/meshfree/recovery.h"
#include "core/meshfree/subdomain.h"

namespace soffit::analysis {

struct PlaneSolution {
    meshfree::Equilibrium equilibrium;
    meshfree::Gradients gradients;
    meshfree::ErrorEstimate error;
};

[[nodiscard]] Problems cautionsFor(const PlaneModel& model, const PlaneSolution& solution, const Result& result);

} // namespace soffit::analysis
