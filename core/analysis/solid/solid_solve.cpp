#include "core/analysis/solid/solid_solve.h"

#include "core/analysis/solid/solid_conditions.h"
#include "core/analysis/solid/solid_results.h"
#include "core/analysis/stages.h"
#include "core/analysis/wording.h"
#include "core/meshfree/solid/solid_recovery.h"
#include "core/meshfree/solid/solid_subdomain.h"

namespace soffit::analysis {

Result solveSolid(const ifc::Document& document, const Case& analysisCase, const Progress& progress) {
    Stopwatch stopwatch;
    Problems warnings;
    const std::vector<Material> materials = materialsOf(document, analysisCase, warnings);

    // 1. The surface, and the case's places on it.
    const Progress shaping = stage(progress, 0, 0.05, Text("Finding faces and edges"));
    const SolidShape shape(document, analysisCase, warnings, shaping);
    const SolidGeometry geometry(shape, analysisCase);
    stopwatch.lap("geometry");

    // 2. Particles, and what holds and loads them.
    const Progress placing = stage(progress, 0.05, 0.3, Text("Placing particles"));
    const SolidModel model(analysisCase, solidCellsFor(geometry, analysisCase, warnings, placing), materials, warnings);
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
    solution.error =
        meshfree::estimateError(model.cloud, fits, model.substances, displacements, solution.gradients, recovering);
    Result result = resultOf(model, solution, recovering);
    append(warnings, cautionsFor(model, solution, result));
    stopwatch.lap("recovery");

    const meshfree::FieldIn<3> forces = conditions.forcesOn(model.cloud);
    for (std::size_t i = 0; i < forces.size(); ++i)
        if (!forces[i].isZero(0)) result.forces.push_back({i, geometry.frame().worldVector(forces[i])});
    result.cloud = model.counts;
    result.warnings = std::move(warnings);
    result.seconds = stopwatch.laps();
    recovering.report(1);
    return result;
}

} // namespace soffit::analysis
