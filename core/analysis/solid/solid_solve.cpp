#include "core/analysis/solid/solid_solve.h"

#include "core/analysis/clouds/point_cloud.h"
#include "core/analysis/solid/solid_conditions.h"
#include "core/analysis/solid/solid_results.h"
#include "core/analysis/stages.h"
#include "core/analysis/wording.h"
#include "core/base/parallel.h"
#include "core/meshfree/solid/solid_recovery.h"
#include "core/meshfree/solid/solid_subdomain.h"

namespace soffit::analysis {
namespace {

/// Adds the points that are in the bodies to the request.
CloudCounts adoptCloud(const std::vector<Vector3>& points, const SolidGeometry& geometry,
                       meshfree::SolidRequest& request, const Progress& progress) {
    const meshfree::Surface& surface = geometry.surface();
    std::vector<std::optional<meshfree::GivenPoint>> located(points.size());
    parallelFor(points.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        located[i] = geometry.locate(points[i]);
    });
    CloudCounts counts{.outside = std::erase(located, std::nullopt)};
    const double least =
        repeatedWithin * meshfree::evenSpacing(surface.skin(), std::max(located.size(), fewestParticles));
    meshfree::PointIndex taken(surface.box());
    for (const std::optional<meshfree::GivenPoint>& point : located) {
        bool isOnBoundary = point->isOnSurface;
        if (isOnBoundary && geometry.bodies().size() > 1) {
            const auto leadsOut = [&](const meshfree::Touch& touch) {
                const Vector3 step = 2 * surface.bondGap(true) * surface.normalOf(touch.triangle);
                return surface.bodyAt(point->position + step) == meshfree::outside;
            };
            isOnBoundary = std::ranges::any_of(surface.touchesAt(point->position, point->body), leadsOut);
        }
        ++(isOnBoundary ? counts.boundary : counts.inside);
        if (taken.within(point->position, least).empty()) {
            taken.add(point->position);
            request.points.push_back(*point);
        } else {
            ++counts.repeated;
        }
    }
    request.completesPoints = true;
    request.count = std::max(located.size() - counts.repeated, fewestParticles);
    return counts;
}

} // namespace

Result solveSolid(const ifc::Document& document, const Case& analysisCase, const Progress& progress) {
    Stopwatch stopwatch;
    Problems warnings;
    const std::vector<Material> materials = materialsOf(document, analysisCase, warnings);
    const std::vector<Vector3> points =
        analysisCase.cloud ? readPointCloud(*analysisCase.cloud) : std::vector<Vector3>();
    const std::size_t count = analysisCase.cloud ? std::clamp(points.size(), fewestParticles, mostSolidParticles)
                                                 : analysisCase.particleCount;

    // 1. The surface, and the case's places on it.
    const Progress shaping = stage(progress, 0, 0.05, Text("Finding faces and edges"));
    const SolidGeometry geometry(buildUncutBodies(document, elementsOf(document, analysisCase), analysisCase.view,
                                                  solidFineness(count), warnings, shaping),
                                 analysisCase, count, warnings, shaping);
    stopwatch.lap("geometry");

    // 2. Particles, and what holds and loads them.
    const Progress placing = stage(progress, 0.05, 0.3, Text("Placing particles"));
    meshfree::SolidRequest request = geometry.requestFor(analysisCase);
    std::optional<CloudCounts> counts;
    if (analysisCase.cloud) {
        counts = adoptCloud(points, geometry, request, placing);
        checkCounts(*analysisCase.cloud, *counts, mostSolidParticles, warnings);
    }
    const SolidModel model(analysisCase, geometry, meshfree::fillSolid(geometry.surface(), request, placing), materials,
                           warnings);
    if (model.cloud.size() > mostSolidParticles + mostSolidParticles / 2)
        throw Refusal({}, Text("The shape needs %1 particles, which is beyond the limit.").arg(model.cloud.size()),
                      Text("Solve fewer elements, or give fewer points."));
    const meshfree::SolidConditions conditions = conditionsOf(model);
    stopwatch.lap("particles");

    // 3. Displacements.
    const Progress solving = stage(progress, 0.3, 0.9, Text("Solving"));
    const std::vector<meshfree::TetrahedronFit> fits = meshfree::fitTetrahedra(model.cloud, solving);
    SolidSolution solution{meshfree::solveOverSubdomains(model.cloud, fits, model.substances, conditions, solving)};
    stopwatch.lap("solve");

    // 4. Stresses, and how far to believe them.
    const Progress recovering = stage(progress, 0.9, 1, Text("Recovering stresses"));
    const meshfree::FieldIn<3>& displacements = solution.equilibrium.displacements;
    solution.gradients = meshfree::recoverGradients(model.cloud, displacements, recovering);
    solution.error = meshfree::estimateError(model.cloud, fits, model.substances, displacements, solution.gradients);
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
