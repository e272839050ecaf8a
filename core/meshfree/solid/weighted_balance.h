// The balance of forces for walls that are thinner than the particles' spacing.
//
// The fits' gradients G bend each edge of the tetrahedra: its middle moves by b = (G_i - G_j) (x_j - x_i) / 8, which
// makes the displacements quadratic in each tetrahedron and continuous between them. A particle's equation is its
// cell's balance, plus the balance of those middles weighted by what the particle adds to their b. That is Galerkin's
// weighting, under which no deformation has a negative stiffness.
#pragma once

#include "core/meshfree/solid/solid_elasticity.h"
#include "core/meshfree/solid/solid_fits.h"

namespace soffit::meshfree {

struct SolidConditions : ConditionsIn<3> {
    explicit SolidConditions(const SolidCloud& cloud)
        : ConditionsIn<3>(cloud.size()), triangleForces(cloud.boundary().size(), Vector3::Zero()) {}

    /// With a third of each triangle's force for each of its particles.
    [[nodiscard]] FieldIn<3> forcesOn(const SolidCloud& cloud) const {
        FieldIn<3> all = forces;
        for (std::size_t i = 0; i < cloud.boundary().size(); ++i)
            for (const int particle : cloud.boundary()[i].particles)
                all[particle] += triangleForces[i] / 3;
        return all;
    }

    /// Spread evenly over each boundary triangle. They come on top of the particles' forces.
    std::vector<Vector3> triangleForces;
};

/// The cloud and the substances must outlive it.
class WeightedBalance {
public:
    WeightedBalance(const SolidCloud& cloud, const std::vector<TetrahedronFit>& fits,
                    const std::vector<Substance>& substances, const SolidConditions& conditions,
                    const Progress& progress);

    [[nodiscard]] FieldIn<3> forcesOf(const FieldIn<3>& displacements) const;
    /// Adds what the loads on the edges' middles bring to the cells' own.
    [[nodiscard]] FieldIn<3> completed(FieldIn<3> loads) const;

private:
    struct Edge {
        std::array<int, 2> nodes{};
        Vector3 along;
        Vector3 load = Vector3::Zero();
    };
    /// An edge between two supported particles.
    struct HeldEdge {
        int edge = 0;
        /// Project onto the directions in which it may bend, and onto those in which no support pushes on it.
        Matrix3 bends;
        Matrix3 isFree;
    };
    struct Piece {
        std::array<Vector3, 4> slopes;
        std::array<int, 6> edges{};
        double soundnessPerVolume = 0;
        double soundness = 0;
    };

    void findHeldEdges(const SolidConditions& conditions);
    [[nodiscard]] std::array<Vector3, 10> forcesIn(std::size_t tetrahedron, const FieldIn<3>& displacements,
                                                   const std::vector<Matrix3>& gradients,
                                                   const FieldIn<3>& bends) const;
    void spread(FieldIn<3> onMiddles, FieldIn<3>& forces) const;

    const SolidCloud& m_cloud;
    const std::vector<Substance>& m_substances;
    std::vector<std::vector<NodeFit::Weight>> m_weights;
    std::vector<Edge> m_edges;
    std::vector<HeldEdge> m_heldEdges;
    std::vector<Piece> m_pieces;
};

} // namespace soffit::meshfree
