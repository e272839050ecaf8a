// The particles of solid bodies while they are being placed, and the steps that place them.
#pragma once

#include "core/meshfree/point_index.h"
#include "core/meshfree/solid/solid_spacing.h"

#include <random>

namespace soffit::meshfree {

struct SolidParticle {
    Vector3 position;
    /// The one that it is in, or for which it was placed on the surface.
    int body = 0;
    /// Empty inside a body.
    std::vector<Touch> touches;
    /// The surface is no nearer than this.
    double depth = 0;
    double spacing = 0;

    [[nodiscard]] bool isOn(int patch) const { return std::ranges::count(touches, patch, &Touch::patch) != 0; }
    [[nodiscard]] bool sharesPatchWith(const SolidParticle& other) const {
        return std::ranges::any_of(touches, [&](const Touch& touch) { return other.isOn(touch.patch); });
    }
};

/// Joins two particles that follow each other on a crease.
struct CreaseLink {
    int crease = 0;
    std::array<int, 2> particles{};
    std::array<double, 2> stations{};
};

/// The surface must outlive it.
class SolidParticles {
public:
    SolidParticles(const Surface& surface, SolidSpacing spacing);

    [[nodiscard]] const Surface& surface() const { return *m_surface; }
    [[nodiscard]] const SolidSpacing& spacing() const { return m_spacing; }
    [[nodiscard]] int size() const { return static_cast<int>(m_particles.size()); }
    [[nodiscard]] const SolidParticle& operator[](int particle) const { return m_particles[particle]; }
    [[nodiscard]] std::vector<int> within(const Vector3& centre, double reach) const {
        return m_index.within(centre, reach);
    }
    /// Whether a particle stands for this point of a body's surface.
    [[nodiscard]] bool coincides(int particle, const Vector3& point, int body) const;
    /// Whether a particle has a twin on a patch, joined to it by a narrow face such as the blunt tip of a crack.
    [[nodiscard]] bool hasTwinOn(const SolidParticle& own, int patch) const;

    [[nodiscard]] std::optional<int> find(const Vector3& point, int body) const;
    [[nodiscard]] std::vector<Vector3> positions() const;

    /// Returns the particle's number: that of an earlier one, if one coincides.
    int addOnSurface(const Vector3& position, int body);
    int addInside(const Vector3& position, int body, double depth);
    int add(SolidParticle particle);
    /// Takes each one's spacing from the lengths of its edges, instead of from the field.
    void measureSpacings(const std::vector<std::pair<int, int>>& edges);

    std::vector<CreaseLink> links;

private:
    const Surface* m_surface;
    SolidSpacing m_spacing;
    std::vector<SolidParticle> m_particles;
    PointIndex m_index;
};

/// Leaves out points that are outside or doubled.
[[nodiscard]] SolidParticles particlesAt(const Surface& surface, const std::vector<Vector3>& points,
                                         const Progress& progress);

/// The standard's distributions differ between libraries; its engines do not.
inline double randomShare(std::mt19937_64& random) {
    return static_cast<double>(random() % 1'000'000) / 1e6;
}

/// The three steps of placing, in order. Where a wall or a crack is thinner than the spacing, each puts particles
/// straight opposite those that are there, which lets the Delaunay tetrahedra follow both sides.
void placeOnCreases(SolidParticles& particles, const Progress& progress);
/// These two stop early once there are `most` particles. Inside, a new one keeps `room` spacings from all others.
void placeOnPatches(SolidParticles& particles, std::mt19937_64& random, int most, const Progress& progress);
void placeInside(SolidParticles& particles, std::mt19937_64& random, int most, double room, const Progress& progress);

/// Cuts a link in two, opposite the particle that comes nearest to it. False if it is too short for that.
bool splitLink(SolidParticles& particles, std::size_t link);

} // namespace soffit::meshfree
