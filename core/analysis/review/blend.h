// Values between points.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

struct Share {
    std::uint32_t node = 0;
    double weight = 0;
};

/// The weights add up to 1. What is no number, such as the element, is that of the heaviest node.
[[nodiscard]] PointResult blend(const Result& result, std::span<const Share> shares);

/// Von Mises and the principal stresses, if the stress is known in full.
void deriveFromStress(PointResult& point);

/// The axes along which points are spread, the widest first.
struct Spread {
    Vector3 centre = Vector3::Zero();
    Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
    /// 2 if they lie in a plane, and 1 if on a line.
    int dimension = 0;
    /// By how much they may miss that.
    double tolerance = 0;
};
[[nodiscard]] Spread spreadOf(const std::vector<PointResult>& points);

} // namespace soffit::analysis
