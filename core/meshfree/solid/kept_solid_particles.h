// Takes up the particles of an earlier solve in a solid, and completes them where the shape has changed.
#pragma once

#include "core/meshfree/solid/solid_placing.h"

namespace soffit::meshfree {

/// Kept particles in the bodies as they are now. The surface must outlive it.
struct SolidSeating {
    /// Those that are still in a body, in order, with their links.
    SolidParticles particles;
    /// The corners, points and patches that have no particle.
    std::vector<Vector3> lacking;
    /// Where a particle is outside, doubled or no longer on the surface.
    std::vector<Vector3> misfits;
};

[[nodiscard]] SolidSeating seatParticles(const Surface& surface, const SolidRequest& request,
                                         const std::vector<KeptPoint>& kept, const Progress& progress = {});

/// The cloud of exactly these particles, if they suit the shape and the request.
[[nodiscard]] std::optional<SolidCloud> cloudIfSuited(const SolidSeating& seating, const Progress& progress = {});

/// For a seating that does not suit. Around the change, the spacing is that of a fresh placing.
[[nodiscard]] SolidCloud completeSeating(const SolidRequest& request, const SolidSeating& seating, Change& change,
                                         const Progress& progress = {});

} // namespace soffit::meshfree
