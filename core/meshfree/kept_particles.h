// Takes up the particles of an earlier solve in a plane, and completes them where the shape has changed.
#pragma once

#include "core/meshfree/particles.h"

namespace soffit::meshfree {

/// Kept particles on the outline as it is now.
struct Seating {
    /// Those that are still in the body, in order, followed by the corners that have none.
    Particles particles;
    std::size_t keptCount = 0;
    /// The corners, stations and points that have no particle.
    std::vector<Vector3> lacking;
    /// Where a particle is outside, doubled or no longer on its curve, and where links cross.
    std::vector<Vector3> misfits;

    [[nodiscard]] bool suits() const { return lacking.empty() && misfits.empty(); }
};

[[nodiscard]] Seating seatParticles(const Outline& outline, const ParticleRequest& request,
                                    const std::vector<KeptPoint>& kept, const Progress& progress = {});

/// For a seating that does not suit. Around the change, the spacing is that of a fresh placing.
[[nodiscard]] Particles completeSeating(const Outline& outline, const ParticleRequest& request, const Seating& seating,
                                        Change& change, const Progress& progress = {});

} // namespace soffit::meshfree
