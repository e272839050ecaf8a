// Edits of particles by hand. Each refuses, with its reason, what would break the body.
#pragma once

#include "core/analysis/editing/workpiece.h"

namespace soffit::analysis {

/// A stroke of the brush: balls, or in a plane case discs.
struct Stroke {
    std::vector<Vector3> centres;
    double radius = 0;
};

/// Solving the case with the particles that an edit returns takes exactly these. The edits run in the background.
struct ParticleEditor {
    const Workpiece& workpiece;
    /// With its particles.
    const Case& setup;
    Progress progress;

    /// On the boundary or an interface, if one is within `reach`.
    [[nodiscard]] Particles added(const Vector3& point, double reach) const;
    /// One on a boundary or an interface slides along it.
    [[nodiscard]] Particles moved(std::span<const std::size_t> indices, const Vector3& shift) const;
    [[nodiscard]] Particles without(std::span<const std::size_t> indices) const;
    /// These two about double or halve the number under the brush. Thinning spares those that the body needs.
    [[nodiscard]] Particles refined(const Stroke& stroke) const;
    [[nodiscard]] Particles thinned(const Stroke& stroke) const;
    [[nodiscard]] Particles refinedWhereErrorIsLarge(const Result& result) const;
};

/// Where a dragged particle would go. Quick enough to follow the cursor.
[[nodiscard]] Vector3 slid(const Workpiece& workpiece, const Particle& particle, const Vector3& shift);

} // namespace soffit::analysis
