// A plane case made ready to solve: its particles, what they are made of, and where supports and loads act.
#pragma once

#include "core/analysis/materials.h"
#include "core/analysis/sites.h"
#include "core/meshfree/cloud.h"
#include "core/meshfree/elasticity.h"

namespace soffit::analysis {

/// In the case's order.
struct Sites {
    std::vector<Site> supports;
    std::vector<Site> loads;
    std::vector<Spot> probes;
};

[[nodiscard]] Sites findSites(const Section& section, const Case& analysisCase, Problems& warnings);

/// Asks for a particle at each end of a support or load, and for closer ones around it.
[[nodiscard]] meshfree::ParticleRequest particleRequestFor(const Section& section, const Case& analysisCase,
                                                           const Sites& sites);

/// The case, the section and the sites must outlive it.
struct PlaneModel {
    PlaneModel(const Case& solvedCase, const Section& ofSection, const Sites& atSites, meshfree::Particles particles,
               const std::vector<Material>& materials, const Progress& progress);

    [[nodiscard]] Text placeOf(const Vector2& point) const;
    /// Those that make up a site's spans.
    [[nodiscard]] std::vector<meshfree::Link> linksOf(const Site& site) const;

    const Case& analysisCase;
    const Section& section;
    const Sites& sites;
    meshfree::Cloud cloud;
    /// By body.
    std::vector<meshfree::PlaneLaw> laws;
    /// By triangle.
    std::vector<meshfree::Sheet> sheets;
};

} // namespace soffit::analysis
