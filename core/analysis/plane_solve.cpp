#include "core/analysis/plane_solve.h"

#include "core/analysis/plane_cautions.h"
#include "core/analysis/plane_cloud.h"
#include "core/analysis/plane_conditions.h"
#include "core/analysis/stages.h"
#include "core/analysis/wording.h"
#include "core/base/parallel.h"
#include "core/meshfree/point_collocation.h"

namespace soffit::analysis {
namespace {

/// Of the most stressed body among those that meet at a point.
PointResult resultAt(const PlaneModel& model, const Vector2& position, const Vector2& displacement,
                     std::span<const meshfree::SideGradient> sides, double strainError) {
    const PlaneFrame& frame = model.section.frame();
    PointResult result{frame.worldPoint(position), frame.worldVector(displacement)};
    for (const meshfree::SideGradient& side : sides) {
        for (const Layer& layer : model.section.region(side.region).layers) {
            const meshfree::PlaneLaw& law = model.laws[layer.body];
            const Vector3 e = meshfree::strainOf(side.gradient);
            const Vector3 s = law.stiffness * e;
            const auto inWorld = [&](const Vector3& inPlane, double across) {
                Eigen::Matrix3d tensor;
                tensor << inPlane[0], inPlane[2], 0, inPlane[2], inPlane[1], 0, 0, 0, across;
                return Eigen::Matrix3d(frame.axes() * tensor * frame.axes().transpose());
            };
            if (!result.takeIfMoreStressed(inWorld({e[0], e[1], e[2] / 2}, law.normalStrainShare * (e[0] + e[1])),
                                           inWorld(s, law.normalShare * (s[0] + s[1]))))
                continue;
            result.stressError = law.stiffness(0, 0) * strainError;
            result.element = model.section.bodies()[layer.body].element;
            result.thickness = model.sheets[side.triangle].thickness;
        }
    }
    return result;
}

/// The triangle at a spot, or on an interface one from each side.
std::vector<int> trianglesAt(const PlaneModel& model, const Spot& spot) {
    const meshfree::Outline& outline = model.section.outline();
    if (spot.station && !outline.curves[spot.station->curve].isBoundary() &&
        (outline.at(*spot.station) - spot.position).norm() < 1e-4) {
        const auto [curve, distance] = *spot.station;
        for (const meshfree::Link& link : model.cloud.particles().links)
            if (link.span.curve == curve && link.span.from <= distance && distance <= link.span.to)
                return {model.cloud.triangleLeftOf(link), model.cloud.triangleLeftOf({link.to, link.from})};
    }
    return {model.cloud.triangleAt(spot.position)};
}

PointResult probeAt(const PlaneModel& model, const PlaneSolution& solution, const Spot& spot) {
    const meshfree::Displacements& displacements = solution.equilibrium.displacements;
    std::vector<meshfree::SideGradient> sides;
    Vector2 displacement = Vector2::Zero();
    for (const int triangle : trianglesAt(model, spot)) {
        const meshfree::Sample sample = meshfree::sampleAt(model.cloud, displacements, triangle, spot.position);
        sides.push_back(sample.side);
        displacement = sample.displacement;
    }
    return resultAt(model, spot.position, displacement, sides,
                    solution.error.strains[model.cloud.particles().nearestTo(spot.position)]);
}

/// Where a boundary meets an interface, the boundary's normal counts.
void setNormals(const PlaneModel& model, std::vector<PointResult>& particles) {
    const meshfree::Outline& outline = model.section.outline();
    std::map<int, std::array<Vector2, 2>> sums;
    for (const meshfree::Link& link : model.cloud.particles().links) {
        const meshfree::Curve& curve = outline.curves[link.span.curve];
        for (const int particle : {link.from, link.to}) {
            const auto isOwn = [&](const Layer& layer) {
                return model.section.bodies()[layer.body].element == particles[particle].element;
            };
            const double sign =
                curve.isBoundary() || std::ranges::any_of(model.section.region(curve.left).layers, isOwn) ? 1 : -1;
            auto& sum = sums.try_emplace(particle, std::array{Vector2(0, 0), Vector2(0, 0)}).first->second;
            sum[curve.isBoundary() ? 0 : 1] += sign * meshfree::normalOfHalfLink(outline, link, particle).normalized();
        }
    }
    for (const auto& [particle, sum] : sums)
        particles[particle].normal = model.section.frame().worldVector(sum[sum[0].isZero(0) ? 1 : 0].normalized());
}

Result resultOf(const PlaneModel& model, const PlaneSolution& solution, const Progress& progress) {
    const meshfree::Displacements& displacements = solution.equilibrium.displacements;
    const PlaneFrame& frame = model.section.frame();
    Result result{.kind = model.analysisCase.kind,
                  .plane = {frame.origin(), frame.normal()},
                  .largestThickness = std::ranges::max(model.sheets, {}, &meshfree::Sheet::thickness).thickness,
                  .reach = model.section.projection().reach(),
                  .marks = marksOf(model),
                  .applied = frame.worldVector(solution.equilibrium.applied),
                  .reaction = frame.worldVector(solution.equilibrium.reaction),
                  .errorEstimate = solution.error.relative};
    result.particles.resize(displacements.size());
    parallelFor(displacements.size(), [&](std::size_t i) {
        result.particles[i] = resultAt(model, model.cloud.position(static_cast<int>(i)), displacements[i],
                                       solution.gradients[i], solution.error.strains[i]);
    });
    result.maxVonMises = std::ranges::max(result.particles, {}, &PointResult::vonMises).vonMises;
    setNormals(model, result.particles);
    for (const Spot& spot : model.sites.probes) {
        progress.throwIfCancelled();
        result.probes.push_back(probeAt(model, solution, spot));
    }
    return result;
}

} // namespace

Result solvePlane(const ifc::Document& document, const Case& analysisCase, const Progress& progress) {
    Stopwatch stopwatch;
    Problems warnings;
    const std::vector<Material> materials = materialsOf(document, analysisCase, warnings);

    // 1. The solids, and the plane body that stands for them.
    const Progress shaping = stage(progress, 0, 0.1, Text("Cutting the section"));
    std::vector<Body> bodies =
        buildBodies(document, elementsOf(document, analysisCase), analysisCase.view, warnings, shaping);
    const Plane plane = analysisCase.plane ? *analysisCase.plane : midPlaneOf(bodies);
    const Section section(std::move(bodies), plane, analysisCase.kind, analysisCase.particleCount, shaping);
    append(warnings, section.warnings());
    const Sites sites = findSites(section, analysisCase, warnings);
    stopwatch.lap("geometry");

    // 2. Particles, and what holds and loads them.
    const Progress placing = stage(progress, 0.1, 0.35, Text("Placing particles"));
    meshfree::ParticleRequest request = particleRequestFor(section, analysisCase, sites);
    std::optional<CloudCounts> counts;
    if (analysisCase.cloud) counts = adoptCloud(*analysisCase.cloud, section, request, warnings, placing);
    const PlaneModel model(analysisCase, section, sites, meshfree::placeParticles(section.outline(), request, placing),
                           materials, placing);
    const meshfree::Conditions conditions = conditionsOf(model, warnings);
    stopwatch.lap("particles");

    // 3. Displacements.
    const Progress solving = stage(progress, 0.35, 0.85, Text("Solving"));
    PlaneSolution solution{
        analysisCase.method == Method::Point
            ? meshfree::solveAtPoints(model.cloud, section.outline(), model.sheets, conditions, solving)
            : meshfree::solveOverSubdomains(model.cloud, model.sheets, conditions, solving)};
    stopwatch.lap("solve");

    // 4. Stresses, and how far to believe them.
    const Progress recovering = stage(progress, 0.85, 1, Text("Recovering stresses"));
    const meshfree::Displacements& displacements = solution.equilibrium.displacements;
    solution.gradients = meshfree::recoverGradients(model.cloud, displacements, recovering);
    solution.error = meshfree::estimateError(model.cloud, model.sheets, displacements, solution.gradients, recovering);
    Result result = resultOf(model, solution, recovering);
    append(warnings, cautionsFor(model, solution, result));
    stopwatch.lap("recovery");

    result.cloud = counts;
    result.warnings = std::move(warnings);
    result.seconds = stopwatch.laps();
    recovering.report(1);
    return result;
}

} // namespace soffit::analysis
