// Particles, and their placing from a seed.
#pragma once

#include "core/meshfree/spacing.h"

#include <cstdint>

namespace soffit::meshfree {

/// Joins two particles that follow each other on a curve.
struct Link {
    int from = 0;
    int to = 0;
    Span span;
};

struct Particles {
    std::vector<Vector2> positions;
    /// By curve, and along each.
    std::vector<Link> links;

    [[nodiscard]] Segment segmentOf(const Link& link) const { return {positions[link.from], positions[link.to]}; }
    /// How far the curve strays from a link, at its middle.
    [[nodiscard]] double bulgeOf(const Link& link, const Outline& outline) const;
    [[nodiscard]] int nearestTo(const Vector2& point) const;
};

struct ParticleRequest {
    std::size_t count = 0;
    std::uint64_t seed = 1;
    /// Each of these two gets a particle.
    std::vector<Station> stations;
    std::vector<Vector2> innerPoints;
    /// Besides those of the shape.
    std::vector<Focus> foci;
    /// The stations and points are the user's own particles, and `count` is their number: only gaps are filled.
    bool completesPoints = false;
};

/// Meets the count within a few percent, unless the shape's corners alone need more.
[[nodiscard]] Particles placeParticles(const Outline& outline, const ParticleRequest& request,
                                       const Progress& progress = {});

struct Placing {
    Particles particles;
    SpacingField spacing;
};

/// The same from the count alone, with the spacing that met it.
[[nodiscard]] Placing placeAbout(const Outline& outline, const ParticleRequest& request, const Progress& progress);

/// Those that cross or double another, or end where they begin.
[[nodiscard]] std::vector<int> crossingLinks(const Particles& particles);

/// The two steps of placing, for a given spacing.
[[nodiscard]] Particles particlesOnCurves(const Outline& outline, const std::vector<Station>& stations,
                                          const SpacingField& spacing, const Progress& progress);
/// Stops early once it has added twice as many as were asked for.
void fillInside(Particles& particles, const Outline& outline, const ParticleRequest& request,
                const SpacingField& spacing, const Progress& progress);

} // namespace soffit::meshfree
