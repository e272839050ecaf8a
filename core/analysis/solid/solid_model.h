// A solid case made ready to solve: its particles, what they are made of, and where supports and loads act.
#pragma once

#include "core/analysis/materials.h"
#include "core/analysis/solid/solid_cells.h"
#include "core/meshfree/solid/solid_elasticity.h"

namespace soffit::analysis {

/// A place among the particles. It has boundary triangles, or else is a line or some points.
struct SolidSite {
    Text name;
    std::vector<int> triangles;
    bool isLine = false;
    /// By particle: its area, its length, or 1.
    std::map<int, double> weights;
    /// The pairs of particles that make up a line.
    std::vector<std::pair<int, int>> links;
};

/// The case and the geometry must outlive it.
struct SolidModel : SolidCells {
    /// Refuses a place that other bodies cover, and a body that gets no cells.
    SolidModel(const Case& solvedCase, SolidCells cells, const std::vector<Material>& materials, Problems& warnings);

    const Case& analysisCase;
    /// By body.
    std::vector<meshfree::Substance> substances;
    /// By particle.
    std::vector<bool> isReentrant;
    std::vector<SolidSite> supports;
    std::vector<SolidSite> loads;
};

} // namespace soffit::analysis
