#include "core/analysis/plane_particles.h"

#include "core/analysis/kept.h"
#include "core/analysis/plane_cloud.h"
#include "core/meshfree/kept_particles.h"
#include "core/meshfree/point_collocation.h"

#include <utility>

namespace soffit::analysis {
namespace {

std::optional<meshfree::Particles> takeKept(const Section& section, const Case& analysisCase,
                                            meshfree::ParticleRequest request, Problems& warnings,
                                            const Progress& progress) {
    const std::vector<meshfree::KeptPoint> kept = keptPointsIn(section.frame(), *analysisCase.particles);
    meshfree::Seating seating = meshfree::seatParticles(section.outline(), request, kept, progress);
    if (seating.suits()) return std::move(seating.particles);
    const auto startsAtKept = [&](const meshfree::Link& link) { return std::cmp_less(link.from, seating.keptCount); };
    if (areForeign(kept, std::ranges::count_if(seating.particles.links, startsAtKept))) {
        warnings.push_back(warningOfForeignParticles());
        return std::nullopt;
    }
    request.count = countForChange(analysisCase);
    meshfree::Change change;
    meshfree::Particles particles = meshfree::completeSeating(section.outline(), request, seating, change, progress);
    warnings.push_back(noteOfChange(kept.size(), change, section.frame().worldPoint(change.place.head<2>())));
    return particles;
}

} // namespace

PlaneParticles planeParticlesFor(const Section& section, const Case& analysisCase, const Sites& sites,
                                 Problems& warnings, const Progress& progress) {
    meshfree::ParticleRequest request = particleRequestFor(section, analysisCase, sites);
    if (analysisCase.particles && !analysisCase.particles->empty())
        if (auto kept = takeKept(section, analysisCase, request, warnings, progress)) return {std::move(*kept)};
    std::optional<CloudCounts> counts;
    if (analysisCase.cloud) counts = adoptCloud(*analysisCase.cloud, section, request, warnings, progress);
    return {meshfree::placeParticles(section.outline(), request, progress), counts};
}

std::vector<meshfree::KeptPoint> keptPointsIn(const PlaneFrame& frame, const Particles& particles) {
    std::vector<meshfree::KeptPoint> kept = keptPointsOf(particles, Kind::PlaneStress, frame.origin(), frame.axes());
    Eigen::AlignedBox1d depths;
    for (meshfree::KeptPoint& point : kept) {
        depths.extend(point.position.tail<1>());
        point.position.z() = 0;
    }
    if (depths.sizes()[0] > 1e-4) kept.clear();
    return kept;
}

Id elementOf(const Section& section, int region) {
    return section.bodies()[std::ranges::max(section.region(region).layers, {}, &Layer::thickness).body].element;
}

Particles describe(const Section& section, const meshfree::Particles& particles, const std::vector<Id>& elements) {
    Particles described;
    described.reserve(elements.size());
    for (std::size_t i = 0; i < elements.size(); ++i)
        described.push_back({section.frame().worldPoint(particles.positions[i]), Vector3::Zero(), elements[i]});
    // Where a boundary meets an interface, the boundary counts.
    for (const meshfree::Link& link : particles.links)
        for (const int particle : {link.from, link.to})
            if (described[particle].role != Role::Boundary)
                described[particle].role =
                    section.outline().curves[link.span.curve].isBoundary() ? Role::Boundary : Role::Interface;
    for (const meshfree::Link& link : particles.links) {
        const meshfree::Curve& curve = section.outline().curves[link.span.curve];
        for (const int particle : {link.from, link.to}) {
            Particle& own = described[particle];
            if (curve.isBoundary() != (own.role == Role::Boundary)) continue;
            const auto isOwn = [&](const Layer& layer) { return section.bodies()[layer.body].element == own.element; };
            const double sign =
                curve.isBoundary() || std::ranges::any_of(section.region(curve.left).layers, isOwn) ? 1 : -1;
            own.normal += sign * section.frame().worldVector(
                                     meshfree::normalOfHalfLink(section.outline(), link, particle).normalized());
        }
    }
    for (Particle& particle : described)
        particle.normal.normalize();
    return described;
}

} // namespace soffit::analysis
