// Particles with the triangles that give them cells and neighbours. Triangles are derived, never stored or edited.
#pragma once

#include "core/meshfree/particles.h"

#include <span>

namespace soffit::meshfree {

struct Triangle {
    /// Anticlockwise.
    std::array<int, 3> particles{};
    int region = 0;
    /// Triangles that are joined by their sides are of one part.
    int part = 0;
};

class Cloud {
public:
    /// Refuses particles whose links do not enclose the regions.
    Cloud(Particles particles, const Outline& outline);

    [[nodiscard]] const Particles& particles() const { return m_particles; }
    [[nodiscard]] std::size_t size() const { return m_particles.positions.size(); }
    [[nodiscard]] const Vector2& position(int particle) const { return m_particles.positions[particle]; }
    [[nodiscard]] const std::vector<Triangle>& triangles() const { return m_triangles; }
    [[nodiscard]] const std::vector<int>& trianglesAt(int particle) const { return m_trianglesAt[particle]; }
    [[nodiscard]] Corners cornersOf(int triangle) const;
    [[nodiscard]] int triangleLeftOf(const Link& link) const;
    /// The one that holds the point, or else the nearest.
    [[nodiscard]] int triangleAt(const Vector2& point) const;

    /// Adds to `found` the particles that share a triangle of the region with those from `found[first]` on.
    void addRing(std::vector<int>& found, std::size_t first, std::optional<int> region) const;
    /// The seeds, then the others nearest to their middle, up to `count` in all. They are reached through the
    /// region's triangles, so that a fit does not reach across a crack or an interface.
    [[nodiscard]] std::vector<int> neighbours(std::span<const int> seeds, int region, std::size_t count) const;

private:
    Particles m_particles;
    std::vector<Triangle> m_triangles;
    std::vector<std::vector<int>> m_trianglesAt;
};

} // namespace soffit::meshfree
