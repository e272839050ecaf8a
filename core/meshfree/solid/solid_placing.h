// Fills solid bodies with particles, from a seed.
#pragma once

#include "core/meshfree/solid/solid_cloud.h"

namespace soffit::meshfree {

/// A point that gets a particle.
struct GivenPoint {
    Vector3 position;
    int body = 0;
    bool isOnSurface = false;
};

struct SolidRequest {
    std::size_t count = 0;
    std::uint64_t seed = 1;
    std::vector<GivenPoint> points;
    /// The points are the user's own particles, and `count` is their number: only gaps are filled.
    bool completesPoints = false;
    /// Besides those of the shape.
    std::vector<SolidFocus> foci;
};

/// Meets the count within a tenth or so, unless the shape's edges alone need more.
[[nodiscard]] SolidCloud fillSolid(const Surface& surface, const SolidRequest& request, const Progress& progress = {});

/// The steps of that: particles for about the count, or for a given spacing, and their cloud.
[[nodiscard]] SolidParticles placeAbout(const Surface& surface, const SolidRequest& request, const Progress& progress);
[[nodiscard]] SolidParticles placeWith(const Surface& surface, const SolidRequest& request, SolidSpacing spacing,
                                       const Progress& progress);
/// Adds the particles that the tetrahedra need to follow the surface.
[[nodiscard]] SolidCloud conformedCloud(SolidParticles particles, const Progress& progress);

} // namespace soffit::meshfree
