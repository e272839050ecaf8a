#include "core/analysis/kept.h"

#include "core/analysis/wording.h"

#include <utility>

namespace soffit::analysis {
namespace {

std::size_t mostFor(Kind kind) {
    return kind == Kind::Solid ? mostSolidParticles : mostParticles;
}

} // namespace

std::vector<meshfree::KeptPoint> keptPointsOf(const Particles& particles, Kind kind, const Vector3& origin,
                                              const Eigen::Matrix3d& axes) {
    if (particles.size() > particleLimit(kind))
        throw Refusal({}, Text("The case keeps %1 particles, which is beyond the limit.").arg(particles.size()),
                      Text("Generate them again, with a count of %1 or less.").arg(mostFor(kind)));
    std::vector<meshfree::KeptPoint> points;
    points.reserve(particles.size());
    for (const Particle& particle : particles) {
        if (!(particle.position.norm() < 1e12))
            throw Refusal({}, Text("Particle %1 of the case has no possible position.").arg(points.size() + 1),
                          Text("Generate the particles again."));
        points.push_back({axes.transpose() * (particle.position - origin), particle.role == Role::Inner});
    }
    return points;
}

std::size_t countForChange(const Case& analysisCase) {
    // Those of a point cloud may be far more than the count.
    return std::max(analysisCase.particleCount, analysisCase.particles->size() / 2);
}

bool areForeign(const std::vector<meshfree::KeptPoint>& kept, std::size_t stillOnSurface) {
    return std::cmp_less_equal(10 * stillOnSurface, std::ranges::count(kept, false, &meshfree::KeptPoint::wasInner));
}

Problem warningOfForeignParticles() {
    return warning(Text("The case's particles were placed for another body, plane or kind of case. New ones take "
                        "their place, without any edits by hand."),
                   Text("If that is not meant, undo the change."));
}

Problem noteOfChange(std::size_t keptCount, const meshfree::Change& change, const Vector3& place) {
    return {Severity::Note,
            {},
            Text("The shape, a support or a load has changed at %1 since the particles were placed: %2 of them stay, "
                 "%3 are left out and %4 are new.")
                .arg(coordinatesOf(place))
                .arg(change.stayed)
                .arg(keptCount - change.stayed)
                .arg(change.added),
            Text("To start afresh, generate the particles again.")};
}

void requireCountInLimits(const Case& analysisCase) {
    const std::size_t most = mostFor(analysisCase.kind);
    if (analysisCase.particleCount < fewestParticles || analysisCase.particleCount > most)
        throw Refusal({}, Text("A count of %1 particles is beyond the limit.").arg(analysisCase.particleCount),
                      Text("Ask for %1 to %2.").arg(fewestParticles).arg(most));
}

} // namespace soffit::analysis
