#include "core/analysis/solve.h"

#include "core/analysis/cautions.h"
#include "core/analysis/plane_conditions.h"

#include <chrono>
#include <utility>

namespace soffit::analysis {
namespace {

class Stopwatch {
public:
    /// Ends a stage, and starts the next.
    void lap(const char* stage) {
        const Clock::time_point now = Clock::now();
        m_laps.push_back({stage, std::chrono::duration<double>(now - std::exchange(m_start, now)).count()});
    }
    [[nodiscard]] const std::vector<StageTime>& laps() const { return m_laps; }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point m_start = Clock::now();
    std::vector<StageTime> m_laps;
};

Progress stage(const Progress& progress, double from, double to, Text name) {
    Progress part = progress.part(from, to);
    part.beginStage(std::move(name));
    return part;
}

void requireSolvable(const Case& analysisCase) {
    if (analysisCase.kind == Kind::Solid)
        throw Refusal({}, Text("Solid cases are not available yet."), Text("Use plane-stress or plane-strain."));
    if (analysisCase.method == Method::Point)
        throw Refusal({}, Text("The point method is not available yet."), Text("Use the subdomain method."));
    if (analysisCase.particleCount < fewestParticles || analysisCase.particleCount > mostParticles)
        throw Refusal({}, Text("A count of %1 particles is beyond the limit.").arg(analysisCase.particleCount),
                      Text("Ask for %1 to %2.").arg(fewestParticles).arg(mostParticles));
    if (analysisCase.supports.empty())
        throw Refusal({}, Text("The case has no supports."),
                      Text("Add supports that keep the body from sliding and turning."));
    const auto moves = [](const Support& support) {
        return std::ranges::any_of(support.displacement, [](const auto& value) { return value.value_or(0) != 0; });
    };
    if (analysisCase.loads.empty() && analysisCase.gravity.isZero(0) &&
        std::ranges::none_of(analysisCase.supports, moves))
        throw Refusal({}, Text("The case has no loads."), Text("Add a load, gravity or a prescribed displacement."));
}

/// sqrt(3/2 s : s), with the deviator s.
double vonMisesOf(const Eigen::Matrix3d& stress) {
    return std::sqrt(1.5 * (stress - stress.trace() / 3 * Eigen::Matrix3d::Identity()).squaredNorm());
}

/// Of the most stressed body among those that meet at a point.
PointResult resultAt(const PlaneModel& model, const Vector2& position, const Vector2& displacement,
                     std::span<const meshfree::SideGradient> sides) {
    const PlaneFrame& frame = model.section.frame();
    PointResult result{frame.worldPoint(position), frame.worldVector(displacement)};
    for (const meshfree::SideGradient& side : sides) {
        for (const Layer& layer : model.section.region(side.region).layers) {
            const meshfree::PlaneLaw& law = model.laws[layer.body];
            const Vector3 s = law.stiffness * meshfree::strainOf(side.gradient);
            Eigen::Matrix3d tensor;
            tensor << s[0], s[2], 0, s[2], s[1], 0, 0, 0, law.normalShare * (s[0] + s[1]);
            tensor = frame.axes() * tensor * frame.axes().transpose();
            if (vonMisesOf(tensor) < result.vonMises) continue;
            result.stress << tensor.diagonal(), tensor(0, 1), tensor(1, 2), tensor(0, 2);
            result.vonMises = vonMisesOf(tensor);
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

PointResult probeAt(const PlaneModel& model, const meshfree::Displacements& displacements, const Spot& spot) {
    std::vector<meshfree::SideGradient> sides;
    Vector2 displacement = Vector2::Zero();
    for (const int triangle : trianglesAt(model, spot)) {
        const meshfree::Sample sample = meshfree::sampleAt(model.cloud, displacements, triangle, spot.position);
        sides.push_back(sample.side);
        displacement = sample.displacement;
    }
    return resultAt(model, spot.position, displacement, sides);
}

Result resultOf(const PlaneModel& model, const PlaneSolution& solution, const Progress& progress) {
    const meshfree::Displacements& displacements = solution.equilibrium.displacements;
    const PlaneFrame& frame = model.section.frame();
    Result result{.plane = {frame.origin(), frame.normal()},
                  .largestThickness = std::ranges::max(model.sheets, {}, &meshfree::Sheet::thickness).thickness,
                  .reach = model.section.projection().reach(),
                  .marks = marksOf(model),
                  .applied = frame.worldVector(solution.equilibrium.applied),
                  .reaction = frame.worldVector(solution.equilibrium.reaction),
                  .errorEstimate = solution.error.relative};
    for (int i = 0; i < std::ssize(displacements); ++i) {
        result.particles.push_back(resultAt(model, model.cloud.position(i), displacements[i], solution.gradients[i]));
        result.maxVonMises = std::max(result.maxVonMises, result.particles.back().vonMises);
    }
    for (const Spot& spot : model.sites.probes) {
        progress.throwIfCancelled();
        result.probes.push_back(probeAt(model, displacements, spot));
    }
    return result;
}

void append(Problems& problems, const Problems& more) {
    problems.insert(problems.end(), more.begin(), more.end());
}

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
    const meshfree::ParticleRequest request = particleRequestFor(section, analysisCase, sites);
    const PlaneModel model(analysisCase, section, sites, meshfree::placeParticles(section.outline(), request, placing),
                           materials, placing);
    const meshfree::Conditions conditions = conditionsOf(model, warnings);
    stopwatch.lap("particles");

    // 3. Displacements.
    const Progress solving = stage(progress, 0.35, 0.85, Text("Solving"));
    PlaneSolution solution{meshfree::solveOverSubdomains(model.cloud, model.sheets, conditions, solving)};
    stopwatch.lap("solve");

    // 4. Stresses, and how far to believe them.
    const Progress recovering = stage(progress, 0.85, 1, Text("Recovering stresses"));
    const meshfree::Displacements& displacements = solution.equilibrium.displacements;
    solution.gradients = meshfree::recoverGradients(model.cloud, displacements, recovering);
    solution.error = meshfree::estimateError(model.cloud, model.sheets, displacements, solution.gradients, recovering);
    Result result = resultOf(model, solution, recovering);
    append(warnings, cautionsFor(model, solution, result));
    stopwatch.lap("recovery");

    result.warnings = std::move(warnings);
    result.seconds = stopwatch.laps();
    recovering.report(1);
    return result;
}

/// A problem that has no place of its own is the case's.
Problems placedIn(const std::string& file, Problems problems) {
    for (Problem& problem : problems)
        if (problem.where.file.empty()) problem.where.file = file;
    return problems;
}

} // namespace

Result solve(const ifc::Document& document, const Case& analysisCase, const Progress& progress) {
    try {
        requireSolvable(analysisCase);
        Result result = solvePlane(document, analysisCase, progress);
        result.warnings = placedIn(analysisCase.file, std::move(result.warnings));
        return result;
    } catch (const Refusal& refusal) {
        throw Refusal(placedIn(analysisCase.file, refusal.problems()));
    }
}

} // namespace soffit::analysis
