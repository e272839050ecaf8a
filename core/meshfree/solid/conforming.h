// Adds particles on the surface until their Delaunay tetrahedra follow it.
#pragma once

#include "core/meshfree/solid/delaunay.h"
#include "core/meshfree/solid/solid_particles.h"

namespace soffit::meshfree {

struct Conformed {
    std::vector<Delaunay::Tetrahedron> tetrahedra;
    /// Where an edge of the tetrahedra still passes through the surface.
    std::vector<Vector3> misfits;
    /// The middles of links that are no edges of the tetrahedra.
    std::vector<Vector3> brokenLinks;
};

void conform(SolidParticles& particles, const Progress& progress);
/// Adds none, and measures the particles' spacings.
[[nodiscard]] Conformed tetrahedraOf(SolidParticles& particles, const Progress& progress);

} // namespace soffit::meshfree
