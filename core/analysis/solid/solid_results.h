// From the displacements of a solid to what the engineer reads: stresses at particles and probes, and warnings.
#pragma once

#include "core/analysis/solid/solid_model.h"
#include "core/meshfree/error_estimate.h"
#include "core/meshfree/solid/solid_subdomain.h"

namespace soffit::analysis {

struct SolidSolution {
    meshfree::SolidEquilibrium equilibrium;
    /// By node.
    std::vector<Eigen::Matrix3d> gradients;
    meshfree::ErrorEstimate error;
};

[[nodiscard]] Result resultOf(const SolidModel& model, const SolidSolution& solution, const Progress& progress);
[[nodiscard]] Problems cautionsFor(const SolidModel& model, const SolidSolution& solution, const Result& result);

} // namespace soffit::analysis
