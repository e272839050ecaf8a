// Strains from displacements, and how far to believe them.
#pragma once

#include "core/meshfree/elasticity.h"
#include "core/meshfree/error_estimate.h"
#include "core/meshfree/fits.h"

namespace soffit::meshfree {

/// The displacement gradient at a particle, within one of the regions that meet there.
struct SideGradient {
    int region = 0;
    /// One of that region, at the particle.
    int triangle = 0;
    Matrix2 gradient;
};

/// For each particle.
using Gradients = std::vector<std::vector<SideGradient>>;

[[nodiscard]] Gradients recoverGradients(const Cloud& cloud, const Displacements& displacements,
                                         const Progress& progress = {});

struct Sample {
    Vector2 displacement;
    SideGradient side;
};

/// Blends the fits of a triangle's three particles.
[[nodiscard]] Sample sampleAt(const Cloud& cloud, const Displacements& displacements, int triangle,
                              const Vector2& point);

[[nodiscard]] ErrorEstimate estimateError(const Cloud& cloud, const std::vector<Sheet>& sheets,
                                          const Displacements& displacements, const Gradients& gradients,
                                          const Progress& progress = {});

} // namespace soffit::meshfree
