#include "core/meshfree/solid/conforming.h"

#include "core/base/parallel.h"

namespace soffit::meshfree {
namespace {

using Edge = std::pair<int, int>;

struct Piercing {
    Edge edge;
    Chord chord;
    Foot foot;
};

/// An edge from a curved patch may well cut it again, so only the patches of neither end count.
std::optional<Piercing> piercingOf(const SolidParticles& particles, const Delaunay& delaunay, const Edge& edge) {
    if (edge.second < 0) return std::nullopt;
    const SolidParticle far{edge.first < 0 ? delaunay.farPoint(edge.first) : Vector3::Zero()};
    const SolidParticle& from = particles[edge.second];
    const SolidParticle& to = edge.first < 0 ? far : particles[edge.first];
    const Chord chord{from.position, to.position};
    if (from.depth + to.depth > chord.along().norm() || from.sharesPatchWith(to)) return std::nullopt;
    const Surface& surface = particles.surface();
    const Vector3 direction = chord.along().normalized();
    const std::optional<Foot> foot = surface.firstCrossing(chord, [&](int triangle) {
        const int patch = surface.patchOf(triangle);
        return !from.isOn(patch) && !to.isOn(patch) && std::abs(surface.normalOf(triangle).dot(direction)) > 1e-4;
    });
    if (!foot ||
        particles.hasTwinOn(foot->distance < chord.along().norm() / 2 ? from : to, surface.patchOf(foot->triangle)))
        return std::nullopt;
    return Piercing{edge, chord, *foot};
}

/// Adds a particle on the other face too, if this one is on a crack.
void addWithTwin(SolidParticles& particles, const Foot& foot) {
    const Surface& surface = particles.surface();
    const int particle = particles.addOnSurface(foot.position, surface.bodyOf(foot.triangle));
    const auto twin = surface.nearest(foot.position, particles[particle].spacing / 5, [&](int triangle) {
        return surface.normalOf(triangle).dot(surface.normalOf(foot.triangle)) < -0.9 &&
               !particles[particle].isOn(surface.patchOf(triangle));
    });
    if (twin && particles.within(twin->position, twin->distance / 2).empty())
        particles.addOnSurface(twin->position, surface.bodyOf(twin->triangle));
}

/// Prefers the places straight opposite the edge's ends, which settle a thin wall or a crack at once.
void mend(SolidParticles& particles, const Piercing& piercing, int firstOfRound) {
    const Surface& surface = particles.surface();
    const int patch = surface.patchOf(piercing.foot.triangle);
    const double length = piercing.chord.along().norm();
    const auto lastNear = [&](const Vector3& place, double distance) {
        int last = -1;
        for (const int particle : particles.within(place, distance))
            if (particles[particle].isOn(patch)) last = particle;
        return last;
    };
    std::array ends{piercing.chord.from, piercing.chord.to};
    if (piercing.foot.distance > length / 2) std::swap(ends[0], ends[1]);
    const double reach = std::min(length, 2 * particles.spacing().at(ends[0]));
    for (const Vector3& end : ends) {
        const std::optional<Foot> opposite = surface.nearestOn(patch, end, reach);
        if (!opposite) continue;
        const int taken = lastNear(opposite->position, opposite->distance / 2);
        if (taken < 0) addWithTwin(particles, *opposite);
        if (taken < 0 || taken >= firstOfRound) return;
    }
    const Vector3& place = piercing.foot.position;
    if (lastNear(place, reach / 4) < firstOfRound && lastNear(place, reach / 50) < 0)
        return addWithTwin(particles, piercing.foot);
    // The edge slips past a particle, through a gap that is too wide beside it.
    const std::optional<Foot> middle = surface.nearestOn(patch, piercing.chord.at(0.5), reach);
    if (middle && lastNear(middle->position, reach / 4) < firstOfRound && lastNear(middle->position, reach / 8) < 0)
        addWithTwin(particles, *middle);
}

} // namespace

void conform(SolidParticles& particles, const Progress& progress) {
    constexpr int mostRounds = 24;
    const int most = 2 * particles.size() + 2000;
    Delaunay delaunay(particles.surface().box());
    std::vector<Piercing> piercings;
    for (int round = 1, known = 0; known < particles.size(); ++round) {
        progress.throwIfCancelled();
        std::vector<Vector3> added;
        for (int particle = known; particle < particles.size(); ++particle)
            added.push_back(particles[particle].position);
        delaunay.add(added);
        progress.throwIfCancelled();

        // Only new particles bring new edges.
        const std::vector<Edge> edges = delaunay.edges();
        std::erase_if(piercings, [&](const Piercing& old) { return !std::ranges::binary_search(edges, old.edge); });
        std::vector<char> pierces(edges.size());
        parallelFor(edges.size(), [&](std::size_t i) {
            pierces[i] = char(edges[i].second >= known && piercingOf(particles, delaunay, edges[i]));
        });
        for (std::size_t i = 0; i < edges.size(); ++i)
            if (pierces[i] != 0) piercings.push_back(*piercingOf(particles, delaunay, edges[i]));
        known = particles.size();
        if (round == mostRounds || known > most) break;

        for (std::size_t link = 0, count = particles.links.size(); link < count; ++link) {
            const auto [from, to] = particles.links[link].particles;
            if (!std::ranges::binary_search(edges, Edge(std::minmax(from, to)))) splitLink(particles, link);
        }
        for (const Piercing& piercing : piercings)
            mend(particles, piercing, known);
    }
}

Conformed tetrahedraOf(SolidParticles& particles, const Progress& progress) {
    Delaunay delaunay(particles.surface().box());
    delaunay.add(particles.positions());
    progress.throwIfCancelled();
    const std::vector<Edge> edges = delaunay.edges();
    particles.measureSpacings(edges);
    std::vector<char> pierces(edges.size());
    parallelFor(edges.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        pierces[i] = char(piercingOf(particles, delaunay, edges[i]).has_value());
    });
    Conformed conformed{delaunay.tetrahedra()};
    for (std::size_t i = 0; i < edges.size(); ++i)
        if (pierces[i] != 0) conformed.misfits.push_back(piercingOf(particles, delaunay, edges[i])->foot.position);
    for (const CreaseLink& link : particles.links) {
        const auto [from, to] = link.particles;
        if (!std::ranges::binary_search(edges, Edge(std::minmax(from, to))))
            conformed.brokenLinks.emplace_back((particles[from].position + particles[to].position) / 2);
    }
    return conformed;
}

} // namespace soffit::meshfree
