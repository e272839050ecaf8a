// The particles of a plane case: those that it keeps, its cloud, or new ones from its count and seed.
#pragma once

#include "core/analysis/plane_model.h"
#include "core/analysis/result.h"
#include "core/meshfree/change_zone.h"

namespace soffit::analysis {

struct PlaneParticles {
    meshfree::Particles particles;
    std::optional<CloudCounts> counts;
};

[[nodiscard]] PlaneParticles planeParticlesFor(const Section& section, const Case& analysisCase, const Sites& sites,
                                               Problems& warnings, const Progress& progress);

/// In the plane's coordinates. Empty unless they all lie in one plane that is parallel to it.
[[nodiscard]] std::vector<meshfree::KeptPoint> keptPointsIn(const PlaneFrame& frame, const Particles& particles);

/// The thickest body of a region.
[[nodiscard]] Id elementOf(const Section& section, int region);

/// In the world frame. `elements` has one for each particle.
[[nodiscard]] Particles describe(const Section& section, const meshfree::Particles& particles,
                                 const std::vector<Id>& elements);

} // namespace soffit::analysis
