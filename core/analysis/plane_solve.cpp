#include "core/analysis/plane_solve.h"

#include "core/analysis/plane_cautions.h"
#include "core/analysis/plane_conditions.h"
#include "core/analysis/plane_particles.h"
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

/// A particle has the values of its most stressed side. Each of its other regions gets a node of its own.
void addNodes(const PlaneModel& model, const PlaneSolution& solution, Result& result) {
    const std::size_t count = model.cloud.size();
    const auto resultOfSide = [&](std::size_t i, const meshfree::SideGradient& side) {
        return resultAt(model, model.cloud.position(static_cast<int>(i)), solution.equilibrium.displacements[i],
                        {&side, 1}, solution.error.strains[i]);
    };
    std::vector<int> regions(count);
    std::vector<Id> elements(count);
    result.particles.resize(count);
    parallelFor(count, [&](std::size_t i) {
        for (const meshfree::SideGradient& side : solution.gradients[i]) {
            const PointResult own = resultOfSide(i, side);
            if (own.vonMises < result.particles[i].vonMises) continue;
            result.particles[i] = own;
            regions[i] = side.region;
            elements[i] = own.element;
        }
    });
    const Particles described = describe(model.section, model.cloud.particles(), elements);
    std::map<std::pair<int, int>, std::size_t> sideNodes;
    for (std::size_t i = 0; i < count; ++i) {
        result.particles[i].normal = described[i].normal;
        result.particles[i].role = described[i].role;
        for (const meshfree::SideGradient& side : solution.gradients[i]) {
            if (side.region == regions[i]) continue;
            sideNodes[{static_cast<int>(i), side.region}] = result.nodeCount();
            PointResult& own = result.sides.emplace_back(resultOfSide(i, side));
            own.role = described[i].role;
            own.normal = (own.role == Role::Interface && own.element != elements[i] ? -1 : 1) * described[i].normal;
        }
    }
    for (const meshfree::Triangle& triangle : model.cloud.triangles())
        for (const int particle : triangle.particles)
            result.surface.push_back(static_cast<std::uint32_t>(
                regions[particle] == triangle.region ? particle : sideNodes.at({particle, triangle.region})));
}

Result resultOf(const PlaneModel& model, const PlaneSolution& solution, const Progress& progress) {
    const PlaneFrame& frame = model.section.frame();
    Result result{.kind = model.analysisCase.kind,
                  .plane = {frame.origin(), frame.normal()},
                  .largestThickness = std::ranges::max(model.sheets, {}, &meshfree::Sheet::thickness).thickness,
                  .reach = model.section.projection().reach(),
                  .marks = marksOf(model),
                  .applied = frame.worldVector(solution.equilibrium.applied),
                  .reaction = frame.worldVector(solution.equilibrium.reaction),
                  .errorEstimate = solution.error.relative};
    addNodes(model, solution, result);
    result.maxVonMises = std::ranges::max(result.particles, {}, &PointResult::vonMises).vonMises;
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
    const Section section = Section::of(document, analysisCase, warnings, shaping);
    const Sites sites = findSites(section, analysisCase, warnings);
    stopwatch.lap("geometry");

    // 2. Particles, and what holds and loads them.
    const Progress placing = stage(progress, 0.1, 0.35, Text("Placing particles"));
    auto [particles, counts] = planeParticlesFor(section, analysisCase, sites, warnings, placing);
    const PlaneModel model(analysisCase, section, sites, std::move(particles), materials, placing);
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

    for (std::size_t i = 0; i < conditions.forces.size(); ++i)
        if (!conditions.forces[i].isZero(0))
            result.forces.push_back({i, section.frame().worldVector(conditions.forces[i])});
    result.cloud = counts;
    result.warnings = std::move(warnings);
    result.seconds = stopwatch.laps();
    recovering.report(1);
    return result;
}

} // namespace soffit::analysis
