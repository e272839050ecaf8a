#include "core/parametric/girder.h"

namespace soffit::parametric {

Girder::Girder(Definition definition, Progress progress)
    : m_definition(std::move(definition)), m_design(m_definition), m_circuits(m_definition.sketch),
      m_solver(m_definition.sketch), m_progress(std::move(progress)) {}

Section Girder::sectionFor(const Design::Sample& sample) const {
    const SketchSolver::Solution solution = m_solver.solve(m_design.dimensionsIn(sample), m_progress);
    if (!solution.isSolved()) throw refusalOf(m_definition.sketch, solution, sample.station);
    return m_circuits.sectionWith(solution.points, Text("at station %1 m").arg(sample.station));
}

Refusal refusalOf(const Sketch& sketch, const SketchSolver::Solution& failure, double station) {
    if (failure.reversedEdge)
        return {{},
                Text("The section crosses itself at station %1 m: its edge %2 would shrink to nothing and turn round.")
                    .arg(station)
                    .arg(edgeName(*failure.reversedEdge)),
                Text("Check the thicknesses against the depth and the width.")};
    return {{},
            Text("These constraints cannot all be met at station %1 m: %2.")
                .arg(station)
                .arg(describe(sketch, failure.conflicting)),
            Text("Change one of their values, or remove one of them.")};
}

} // namespace soffit::parametric
