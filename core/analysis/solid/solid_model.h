// A solid case made ready to solve: its particles, what they are made of, and where supports and loads act.
#pragma once

#include "core/analysis/materials.h"
#include "core/analysis/solid/solid_geometry.h"
#include "core/meshfree/solid/solid_elasticity.h"

namespace soffit::analysis {

/// A place among the particles. It has boundary triangles, or else is a line or some points.
struct SolidSite {
    Text name;
    std::vector<int> triangles;
    bool isLine = false;
    /// By particle: its area, its length, or 1.
    std::map<int, double> weights;
};

/// The case and the geometry must outlive it.
struct SolidModel {
    /// Refuses a place that other bodies cover, and a body that gets no cells.
    SolidModel(const Case& solvedCase, const SolidGeometry& ofGeometry, meshfree::SolidCloud particles,
               const std::vector<Material>& materials, Problems& warnings);

    [[nodiscard]] const meshfree::Patch& patchOf(int boundaryTriangle) const;
    /// The true outward normal of a boundary triangle's face at one of its particles.
    [[nodiscard]] Vector3 normalAt(int particle, int boundaryTriangle) const;
    /// The mean of those of the faces that meet at a particle. Zero inside.
    [[nodiscard]] Vector3 outwardAt(int particle) const;

    const Case& analysisCase;
    const SolidGeometry& geometry;
    meshfree::SolidCloud cloud;
    /// By body.
    std::vector<meshfree::Substance> substances;
    /// These two are by particle.
    std::vector<std::vector<int>> boundaryAt;
    std::vector<bool> isReentrant;
    std::vector<SolidSite> supports;
    std::vector<SolidSite> loads;
};

} // namespace soffit::analysis
