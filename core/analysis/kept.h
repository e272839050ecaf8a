// What plane and solid cases have in common when they take up kept particles.
#pragma once

#include "core/analysis/case.h"
#include "core/meshfree/change_zone.h"

namespace soffit::analysis {

/// In the coordinates of a frame, whose axes are the columns. Refuses more than the limit, and what is no number.
[[nodiscard]] std::vector<meshfree::KeptPoint> keptPointsOf(const Particles& particles, Kind kind,
                                                            const Vector3& origin, const Eigen::Matrix3d& axes);

/// The count whose spacing new particles get around a change.
[[nodiscard]] std::size_t countForChange(const Case& analysisCase);

/// Whether so few are still on the surface that they must be those of another body.
[[nodiscard]] bool areForeign(const std::vector<meshfree::KeptPoint>& kept, std::size_t stillOnSurface);

[[nodiscard]] Problem warningOfForeignParticles();
[[nodiscard]] Problem noteOfChange(std::size_t keptCount, const meshfree::Change& change, const Vector3& place);

/// The most that a solve takes. A shape may need more than the count that is asked for.
[[nodiscard]] constexpr std::size_t particleLimit(Kind kind) {
    return (kind == Kind::Solid ? mostSolidParticles : mostParticles) * 3 / 2;
}

/// Refuses a count beyond the documented limits.
void requireCountInLimits(const Case& analysisCase);

} // namespace soffit::analysis
