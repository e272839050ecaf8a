// The two kinds of workpiece, and what they share.
#pragma once

#include "core/analysis/editing/layout.h"
#include "core/analysis/editing/workpiece.h"

namespace soffit::analysis {

[[nodiscard]] std::shared_ptr<const Workpiece> planeWorkpiece(const ifc::Document& document, const Case& setup,
                                                              const Progress& progress);
[[nodiscard]] std::shared_ptr<const Workpiece> solidWorkpiece(const ifc::Document& document, const Case& setup,
                                                              const Progress& progress);

/// The least along these axes. It is not turned if they are the world's in another order.
[[nodiscard]] BoxPlace boxAround(std::span<const Vector3> points, const Eigen::Matrix3d& axes);

/// With the supports and loads alone: a probe that is astray should not keep particles from being placed.
[[nodiscard]] Case placesOf(const Case& setup);

} // namespace soffit::analysis
