// particlesAt: particles from their positions alone, so that the same positions always give the same cloud.
#include "core/base/parallel.h"
#include "core/meshfree/solid/solid_particles.h"

namespace soffit::meshfree {
namespace {

/// Where bodies touch, it is the first one's.
SolidParticle particleAt(const Surface& surface, const Vector3& point) {
    const std::optional<Foot> foot = surface.nearest(point, HUGE_VAL);
    if (!foot) return {point, outside};
    if (foot->distance >= samePlace) return {point, surface.bodyAt(point), {}, foot->distance};
    int body = surface.bodyOf(foot->triangle);
    while (const auto earlier =
               surface.nearest(point, samePlace, [&](int triangle) { return surface.bodyOf(triangle) < body; }))
        body = surface.bodyOf(earlier->triangle);
    return {point, body, surface.touchesAt(point, body)};
}

void linkAlongCreases(SolidParticles& particles) {
    const std::vector<Crease>& creases = particles.surface().creases();
    std::vector<std::pair<int, std::size_t>> chords;
    std::vector<SearchTree::Item> items;
    for (int crease = 0; crease < std::ssize(creases); ++crease) {
        for (std::size_t i = 0; i + 1 < creases[crease].points.size(); ++i) {
            chords.emplace_back(crease, i);
            items.push_back({Box3(creases[crease].points[i]).extend(creases[crease].points[i + 1])});
        }
    }
    const SearchTree tree(std::move(items));
    std::vector<std::tuple<int, double, int>> stops;
    for (int particle = 0; particle < particles.size(); ++particle) {
        if (particles[particle].touches.empty()) continue;
        tree.near(particles[particle].position, particles.surface().bondGap(true), [&](int index) {
            const auto [number, i] = chords[index];
            const Crease& crease = creases[number];
            const double share = crease.chord(i).shareNearest(particles[particle].position);
            if (particles.coincides(particle, crease.chord(i).at(share), crease.body))
                stops.emplace_back(number, std::lerp(crease.stations[i], crease.stations[i + 1], share), particle);
        });
    }
    std::ranges::sort(stops);
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const auto& [before, from, first] = stops[i - 1];
        const auto& [crease, to, second] = stops[i];
        if (before == crease && first != second) particles.links.push_back({crease, {first, second}, {from, to}});
    }
}

} // namespace

SolidParticles particlesAt(const Surface& surface, const std::vector<Vector3>& points, const Progress& progress) {
    std::vector<SolidParticle> located(points.size());
    parallelFor(points.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        located[i] = particleAt(surface, onGrid(points[i]));
    });
    SolidParticles particles(surface, {{}, evenSpacing(surface.skin(), std::max<std::size_t>(points.size(), 1)), 1});
    for (SolidParticle& particle : located)
        if (particle.body != outside && particles.within(particle.position, samePlace / 2).empty())
            particles.add(std::move(particle));
    linkAlongCreases(particles);
    return particles;
}

} // namespace soffit::meshfree
