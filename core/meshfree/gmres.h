// Saad and Schultz's GMRES, for a matrix that is known only by what it does to a vector.
#pragma once

#include "core/base/progress.h"

#include <Eigen/Core>

#include <functional>

namespace soffit::meshfree {

using LinearMap = std::function<Eigen::VectorXd(const Eigen::VectorXd&)>;

constexpr int mostGmresSteps = 1500;

/// Solves A x = b, with a preconditioner M that is near the inverse of A. Refuses to return an x that has not
/// converged: M (b - A x), which is about the error of x, must be next to nothing beside x.
[[nodiscard]] Eigen::VectorXd solveByGmres(const LinearMap& matrix, const LinearMap& preconditioner,
                                           const Eigen::VectorXd& right, const Progress& progress = {},
                                           int mostSteps = mostGmresSteps);

} // namespace soffit::meshfree
