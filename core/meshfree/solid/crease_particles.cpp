// placeOnCreases and splitLink: particles at corners and along edges.
#include "core/meshfree/solid/solid_particles.h"
#include "core/meshfree/stations.h"

#include <map>

namespace soffit::meshfree {
namespace {

/// Particles by their stations on one crease.
using Chain = std::map<double, int>;

struct Bystander {
    int particle = 0;
    double station = 0;
    double distance = 0;
};

/// The particles within 0.7 spacings of a stretch of a crease, nearest first.
std::vector<Bystander> bystandersOf(const SolidParticles& particles, const Crease& crease, double from, double to) {
    std::set<int> near;
    for (double station = from; station < to;) {
        const double step = std::min(particles.spacing().at(crease.at(station)), to - from);
        const std::vector<int> found = particles.within(crease.at(std::min(station + step / 2, to)), step);
        near.insert(found.begin(), found.end());
        station += step;
    }
    std::vector<Bystander> bystanders;
    for (const int particle : near) {
        const double station = crease.stationNearest(particles[particle].position);
        const double distance = (crease.at(station) - particles[particle].position).norm();
        if (station > from + samePlace && station < to - samePlace && distance < 0.7 * particles[particle].spacing)
            bystanders.push_back({particle, station, distance});
    }
    std::ranges::stable_sort(bystanders, {}, [](const Bystander& one) { return std::ilogb(one.distance + 1e-6); });
    return bystanders;
}

/// Takes the particles that lie on the crease already, and answers those that are close beside it.
void followBystanders(SolidParticles& particles, const Crease& crease, Chain& chain) {
    for (const auto& [particle, station, distance] : bystandersOf(particles, crease, 0, crease.length())) {
        const auto after = chain.lower_bound(station);
        const auto before = std::prev(after);
        if (particle == after->second || particle == before->second) continue;
        const double gap = std::min(after->first - station, station - before->first);
        const double spacing = particles[particle].spacing;
        if (particles.coincides(particle, crease.at(station), crease.body))
            chain.emplace(station, particle);
        else if (gap > std::min(spacing / 2, 2 * distance) && particles.spacing().allows(crease.at(station)))
            chain.emplace(station, particles.addOnSurface(crease.at(station), crease.body));
    }
}

/// Halves a link until none cuts off more of a bend than the side of an octagon does.
void addLinks(SolidParticles& particles, const CreaseLink& link) {
    const Crease& crease = particles.surface().creases()[link.crease];
    const auto [from, to] = link.stations;
    const Chord chord{crease.at(from), crease.at(to)};
    const double middle = (from + to) / 2;
    if (to - from < particles.spacing().usual() / 30 || !particles.spacing().allows(crease.at(middle)) ||
        chord.distanceTo(crease.at(middle)) < 0.11 * chord.along().norm()) {
        if (link.particles[0] != link.particles[1]) particles.links.push_back(link);
        return;
    }
    const int particle = particles.addOnSurface(crease.at(middle), crease.body);
    addLinks(particles, {link.crease, {link.particles[0], particle}, {from, middle}});
    addLinks(particles, {link.crease, {particle, link.particles[1]}, {middle, to}});
}

void placeOnCrease(SolidParticles& particles, int number) {
    const Crease& crease = particles.surface().creases()[number];
    Chain chain{{0, particles.addOnSurface(crease.points.front(), crease.body)},
                {crease.length(), particles.addOnSurface(crease.points.back(), crease.body)}};
    followBystanders(particles, crease, chain);
    const std::vector<std::pair<double, int>> fixed(chain.begin(), chain.end());
    for (std::size_t i = 1; i < fixed.size(); ++i)
        for (const double station : stationsBetween(crease, fixed[i - 1].first, fixed[i].first, particles.spacing()))
            if (particles.spacing().allows(crease.at(station)))
                chain.emplace(station, particles.addOnSurface(crease.at(station), crease.body));
    for (auto to = std::next(chain.begin()); to != chain.end(); ++to)
        addLinks(particles, {number, {std::prev(to)->second, to->second}, {std::prev(to)->first, to->first}});
}

/// Where the edges of two bodies that touch run across each other.
void placeAtCrossings(SolidParticles& particles) {
    const Surface& surface = particles.surface();
    std::vector<std::pair<Chord, int>> chords;
    std::vector<SearchTree::Item> items;
    const double gap = surface.bondGap(false);
    for (const Crease& crease : surface.creases()) {
        for (std::size_t i = 0; i + 1 < crease.points.size(); ++i) {
            chords.emplace_back(crease.chord(i), crease.body);
            const Box3 box = Box3(crease.points[i]).extend(crease.points[i + 1]);
            items.push_back({Box3(box.min().array() - gap, box.max().array() + gap)});
        }
    }
    const SearchTree tree(std::move(items));
    for (const std::pair<Chord, int>& own : chords) {
        tree.along(own.first, [&](int index) {
            const auto& [other, body] = chords[index];
            const Vector3 normal = own.first.along().cross(other.along());
            if (body <= own.second || normal.norm() < 0.3 * own.first.along().norm() * other.along().norm()) return;
            const double share = (other.from - own.first.from).cross(other.along()).dot(normal) / normal.squaredNorm();
            const Vector3 point = own.first.at(share);
            if (share > 0 && share < 1 && other.distanceTo(point) < gap && particles.spacing().allows(point))
                particles.addOnSurface(point, own.second);
        });
    }
}

} // namespace

void placeOnCreases(SolidParticles& particles, const Progress& progress) {
    const std::vector<Crease>& creases = particles.surface().creases();
    for (const Crease& crease : creases)
        for (const Vector3& corner : {crease.points.front(), crease.points.back()})
            particles.addOnSurface(corner, crease.body);
    placeAtCrossings(particles);
    for (int crease = 0; crease < std::ssize(creases); ++crease) {
        progress.throwIfCancelled();
        placeOnCrease(particles, crease);
    }
}

bool splitLink(SolidParticles& particles, std::size_t link) {
    CreaseLink first = particles.links[link];
    const Crease& crease = particles.surface().creases()[first.crease];
    const auto [from, to] = first.stations;
    if (to - from < particles[first.particles[0]].spacing / 100) return false;
    double station = (from + to) / 2;
    for (const Bystander& other : bystandersOf(particles, crease, from, to)) {
        const bool isInTheWay = other.distance * other.distance < (other.station - from) * (to - other.station);
        if (!isInTheWay || std::ranges::count(first.particles, other.particle) != 0) continue;
        station = other.station;
        break;
    }
    const int particle = particles.addOnSurface(crease.at(station), crease.body);
    if (std::ranges::count(first.particles, particle) != 0) return false;
    CreaseLink second = first;
    first.particles[1] = second.particles[0] = particle;
    first.stations[1] = second.stations[0] = station;
    particles.links[link] = first;
    particles.links.push_back(second);
    return true;
}

} // namespace soffit::meshfree
