// The section of a girder at any station.
#pragma once

#include "core/parametric/design.h"
#include "core/parametric/sketches/section.h"

namespace soffit::parametric {

/// Any number of threads may ask at once.
class Girder {
public:
    explicit Girder(Definition definition, Progress progress = {});

    [[nodiscard]] const Definition& definition() const { return m_definition; }
    [[nodiscard]] const Design& design() const { return m_design; }

    /// These refuse constraints that cannot be met, and a section that crosses itself.
    [[nodiscard]] Section sectionFor(const Design::Sample& sample) const;
    [[nodiscard]] Section sectionAt(double station) const { return sectionFor(m_design.at(station)); }

private:
    Definition m_definition;
    Design m_design;
    Circuits m_circuits;
    SketchSolver m_solver;
    Progress m_progress;
};

/// Says why a sketch was not solved at that station.
[[nodiscard]] Refusal refusalOf(const Sketch& sketch, const SketchSolver::Solution& failure, double station);

} // namespace soffit::parametric
