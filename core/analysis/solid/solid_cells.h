// The particles of a solid case with their cells: those that it keeps, its cloud, or new ones from its count and seed.
#pragma once

#include "core/analysis/solid/solid_geometry.h"

namespace soffit::analysis {

/// The geometry must outlive it.
struct SolidCells {
    SolidCells(const SolidGeometry& ofGeometry, meshfree::SolidCloud particles);

    [[nodiscard]] const meshfree::Patch& patchOf(int boundaryTriangle) const;
    /// The true outward normal of a boundary triangle's face at one of its particles.
    [[nodiscard]] Vector3 normalAt(int particle, int boundaryTriangle) const;
    /// The mean of those of the faces that meet at a particle. Zero inside.
    [[nodiscard]] Vector3 outwardAt(int particle) const;
    /// In the world frame, as the node's body sees it.
    [[nodiscard]] Particle describe(const meshfree::Node& node) const;

    const SolidGeometry& geometry;
    meshfree::SolidCloud cloud;
    /// By particle.
    std::vector<std::vector<int>> boundaryAt;
    std::optional<CloudCounts> counts;
};

[[nodiscard]] SolidCells solidCellsFor(const SolidGeometry& geometry, const Case& analysisCase, Problems& warnings,
                                       const Progress& progress);

} // namespace soffit::analysis
