// The particles of solid bodies, with the tetrahedra that give them cells and neighbours. Those are derived, never
// stored or edited.
#pragma once

#include "core/meshfree/solid/solid_particles.h"

#include <span>

namespace soffit::meshfree {

/// A particle as one body sees it. On an interface a particle has a node for each body.
struct Node {
    int particle = 0;
    int body = 0;
};

struct Tetrahedron {
    /// The volume is positive, but may be next to nothing.
    std::array<int, 4> particles{};
    std::array<int, 4> nodes{};
    int body = 0;
    /// Tetrahedra that are joined by their sides are of one part.
    int part = 0;
};

/// A side of a tetrahedron that no other covers.
struct BoundaryTriangle {
    /// Anticlockwise from outside.
    std::array<int, 3> particles{};
    int patch = 0;
    int tetrahedron = 0;
};

class SolidCloud {
public:
    /// Takes those of particlesAt in their order, but for any that get no cell.
    SolidCloud(SolidParticles particles, const Progress& progress);

    [[nodiscard]] std::size_t size() const { return m_positions.size(); }
    [[nodiscard]] const Vector3& position(int particle) const { return m_positions[particle]; }
    [[nodiscard]] const std::vector<Vector3>& positions() const { return m_positions; }
    [[nodiscard]] const std::vector<Touch>& touchesOf(int particle) const { return m_touches[particle]; }
    [[nodiscard]] int nearestTo(const Vector3& point) const;

    [[nodiscard]] const std::vector<Tetrahedron>& tetrahedra() const { return m_tetrahedra; }
    [[nodiscard]] const std::vector<int>& tetrahedraAt(int particle) const { return m_tetrahedraAt[particle]; }
    [[nodiscard]] TetrahedronCorners cornersOf(int tetrahedron) const;
    /// The one of this body that holds the point, or else the nearest.
    [[nodiscard]] int tetrahedronAt(const Vector3& point, int body) const;

    [[nodiscard]] const std::vector<BoundaryTriangle>& boundary() const { return m_boundary; }
    [[nodiscard]] TriangleCorners cornersOf(const BoundaryTriangle& triangle) const;
    /// Pairs of particles that follow each other on a crease.
    [[nodiscard]] const std::vector<std::pair<int, int>>& links() const { return m_links; }
    /// Where the tetrahedra do not follow the surface.
    [[nodiscard]] const std::vector<Vector3>& misfits() const { return m_misfits; }
    /// Where they cut across a crease.
    [[nodiscard]] const std::vector<Vector3>& brokenLinks() const { return m_brokenLinks; }

    [[nodiscard]] const std::vector<Node>& nodes() const { return m_nodes; }
    /// The seeds, then whole rings of nodes around them until there are `count`. They are reached through one body's
    /// tetrahedra, so that a fit does not reach across a crack or an interface.
    [[nodiscard]] std::vector<int> nodesAround(std::span<const int> seeds, std::size_t count) const;

private:
    void connect();

    std::vector<Vector3> m_positions;
    std::vector<std::vector<Touch>> m_touches;
    /// The normal of the crack face on which a particle lies, or else zero.
    std::vector<Vector3> m_acrossCrack;
    std::vector<Tetrahedron> m_tetrahedra;
    std::vector<std::vector<int>> m_tetrahedraAt;
    std::vector<BoundaryTriangle> m_boundary;
    std::vector<std::pair<int, int>> m_links;
    std::vector<Vector3> m_misfits;
    std::vector<Vector3> m_brokenLinks;
    std::vector<Node> m_nodes;
    std::vector<std::vector<int>> m_nodesBeside;
};

} // namespace soffit::meshfree
