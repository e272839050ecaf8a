// The particles of a case as an edit finds them, and the trial of what it makes of them.
#pragma once

#include "core/analysis/editing/layout.h"
#include "core/analysis/editing/particle_edits.h"
#include "core/meshfree/point_index.h"

namespace soffit::analysis {

/// An empty index that is quick for these particles and for points among them.
[[nodiscard]] meshfree::PointIndex indexFor(const Particles& particles);

/// The editor must outlive it.
class Draft {
public:
    explicit Draft(const ParticleEditor& editor);

    [[nodiscard]] const Particles& particles() const { return m_layout.particles; }
    [[nodiscard]] const Vector3& position(int particle) const { return particles()[particle].position; }
    [[nodiscard]] std::vector<int> within(const Vector3& centre, double reach) const {
        return m_index.within(centre, reach);
    }
    /// Each begins at the particle.
    [[nodiscard]] const std::vector<Layout::Edge>& edgesAt(int particle) const { return m_edges[particle]; }
    [[nodiscard]] double lengthOf(const Layout::Edge& edge) const {
        return (position(edge.to) - position(edge.from)).norm();
    }
    [[nodiscard]] double shortestEdgeAt(int particle) const;
    [[nodiscard]] double meanEdgeAt(int particle) const;
    [[nodiscard]] bool isAnchor(int particle) const { return m_isAnchor[particle]; }

    /// From indices among the case's own particles, which may no longer all suit the body.
    [[nodiscard]] std::vector<int> chosen(std::span<const std::size_t> indices) const;
    [[nodiscard]] std::vector<int> under(const Stroke& stroke) const;

    enum class Edit { Adds, Moves, Removes };
    struct Trial {
        Particles particles;
        /// Where they follow the surface worse than before. If there are any, the particles are of no use.
        std::vector<Vector3> flaws;
    };
    /// Refuses too few and too many.
    [[nodiscard]] Trial tryOut(const Particles& edited, Edit edit) const;
    /// The same, but refuses a flaw.
    [[nodiscard]] Particles accept(const Particles& edited, Edit edit) const;

private:
    const ParticleEditor& m_editor;
    Layout m_layout;
    meshfree::PointIndex m_index;
    std::vector<std::vector<Layout::Edge>> m_edges;
    std::vector<bool> m_isAnchor;
};

} // namespace soffit::analysis
