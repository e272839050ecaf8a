#include "core/meshfree/kept_particles.h"

#include "core/base/parallel.h"
#include "core/meshfree/outline_index.h"

#include <map>
#include <set>

namespace soffit::meshfree {
namespace {

/// The chords of a curve change a little with what is cut from it.
constexpr double stillOnCurve = 3e-5;

struct Seat {
    Vector2 position;
    std::optional<Station> station;
    std::optional<int> corner;
};

std::optional<Seat> seatOf(const Outline& outline, const OutlineIndex& index, const KeptPoint& point) {
    const Vector2 position = point.position.head<2>();
    std::optional<Station> station = index.nearest(position, point.wasInner ? samePlace : stillOnCurve);
    if (!station) return index.regionAt(position) == outside ? std::nullopt : std::optional(Seat{onGrid(position)});
    const Curve& curve = outline.curves[station->curve];
    if (std::min(station->distance, curve.path.length() - station->distance) < samePlace / 2) {
        const int corner = station->distance < curve.path.length() / 2 ? curve.start : curve.end;
        return Seat{outline.corners[corner], {}, corner};
    }
    station->distance = onGrid(station->distance);
    return Seat{outline.at(*station), station};
}

/// Gives each seat a particle, and links those that follow each other.
class Usher {
public:
    explicit Usher(const Outline& outline)
        : m_outline(outline), m_corners(outline.corners.size(), -1), m_chains(outline.curves.size()) {}

    /// False if the seat is taken.
    bool add(const Seat& seat) {
        const auto number = static_cast<int>(m_particles.positions.size());
        if (!m_taken.emplace(seat.position.x(), seat.position.y()).second) return false;
        m_particles.positions.push_back(seat.position);
        if (seat.corner) m_corners[*seat.corner] = number;
        if (seat.station) m_chains[seat.station->curve].emplace(seat.station->distance, number);
        return true;
    }

    [[nodiscard]] Seating finish(const ParticleRequest& request) {
        Seating seating{.keptCount = m_particles.positions.size()};
        const auto require = [&](const Vector2& point) {
            constexpr double reach = 3 * samePlace;
            for (auto near = m_taken.lower_bound({point.x() - reach, 0.0});
                 near != m_taken.end() && near->first < point.x() + reach; ++near)
                if (std::abs(near->second - point.y()) < reach) return;
            seating.lacking.push_back(inSpace(point));
        };
        for (const Station& station : request.stations)
            require(m_outline.at(station));
        std::ranges::for_each(request.innerPoints, require);
        for (std::size_t corner = 0; corner < m_corners.size(); ++corner) {
            if (m_corners[corner] >= 0) continue;
            m_corners[corner] = static_cast<int>(m_particles.positions.size());
            seating.lacking.push_back(inSpace(m_particles.positions.emplace_back(m_outline.corners[corner])));
        }
        for (int number = 0; number < std::ssize(m_chains); ++number) {
            const Curve& curve = m_outline.curves[number];
            m_chains[number][0] = m_corners[curve.start];
            m_chains[number][curve.path.length()] = m_corners[curve.end];
            for (auto to = std::next(m_chains[number].begin()); to != m_chains[number].end(); ++to)
                m_particles.links.push_back(
                    {std::prev(to)->second, to->second, {number, std::prev(to)->first, to->first}});
        }
        seating.particles = std::move(m_particles);
        return seating;
    }

private:
    const Outline& m_outline;
    Particles m_particles;
    std::set<std::pair<double, double>> m_taken;
    std::vector<int> m_corners;
    std::vector<std::map<double, int>> m_chains;
};

std::vector<Speck> specksOf(const Particles& particles) {
    std::vector<Speck> specks;
    specks.reserve(particles.positions.size());
    for (const Vector2& position : particles.positions)
        specks.push_back({inSpace(position)});
    for (const Link& link : particles.links)
        for (const int particle : {link.from, link.to})
            if (std::ranges::count(specks[particle].pieces, link.span.curve) == 0)
                specks[particle].pieces.push_back(link.span.curve);
    return specks;
}

/// Where links cross, and inner particles that lie between a link and its curve.
std::vector<Vector3> tanglesOf(const Particles& particles, const Outline& outline) {
    std::vector<Vector3> places;
    for (const int link : crossingLinks(particles))
        places.push_back(inSpace(particles.segmentOf(particles.links[link]).at(0.5)));
    std::vector<Box2> boxes;
    std::vector<bool> isOnCurve(particles.positions.size());
    for (const Link& link : particles.links) {
        boxes.push_back(particles.segmentOf(link).box(1.1 * particles.bulgeOf(link, outline)));
        isOnCurve[link.from] = isOnCurve[link.to] = true;
    }
    const BoxIndex index(boxes);
    for (std::size_t i = 0; i < isOnCurve.size(); ++i) {
        const Vector2& position = particles.positions[i];
        const auto cutsOff = [&](int number) {
            const Link& link = particles.links[number];
            const Segment chord = particles.segmentOf(link);
            const Vector2 middle = outline.at({link.span.curve, (link.span.from + link.span.to) / 2});
            return chord.distanceTo(position) < 1.1 * chord.distanceTo(middle) &&
                   cross(chord.along(), position - chord.from) * cross(chord.along(), middle - chord.from) >= 0;
        };
        if (!isOnCurve[i] && std::ranges::any_of(index.meeting(Box2(position)), cutsOff))
            places.push_back(inSpace(position));
    }
    return places;
}

} // namespace

Seating seatParticles(const Outline& outline, const ParticleRequest& request, const std::vector<KeptPoint>& kept,
                      const Progress& progress) {
    const OutlineIndex index(outline);
    std::vector<std::optional<Seat>> seats(kept.size());
    parallelFor(kept.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        seats[i] = seatOf(outline, index, kept[i]);
    });
    Usher usher(outline);
    std::vector<Vector3> misfits;
    for (std::size_t i = 0; i < kept.size(); ++i) {
        const std::optional<Seat>& seat = seats[i];
        if (!seat || !usher.add(*seat) || kept[i].wasInner != (!seat->station && !seat->corner))
            misfits.push_back(kept[i].position);
    }
    Seating seating = usher.finish(request);
    // The links of a curve that is new say nothing.
    seating.misfits = misfits.empty() && seating.lacking.empty() ? tanglesOf(seating.particles, outline) : misfits;
    return seating;
}

Particles completeSeating(const Outline& outline, const ParticleRequest& request, const Seating& seating,
                          Change& change, const Progress& progress) {
    Placing fresh = placeAbout(outline, request, progress);
    std::vector<Speck> samples = specksOf(fresh.particles);
    std::erase_if(samples, [](const Speck& speck) { return speck.pieces.empty(); });
    const auto spacingAt = [&](const Vector3& point) { return fresh.spacing.at(point.head<2>()); };
    for (Speck& sample : samples)
        sample.room = spacingAt(sample.position);

    std::vector<Speck> kept = specksOf(seating.particles);
    kept.resize(seating.keptCount);
    const OutlineIndex index(outline);
    parallelFor(kept.size(), [&](std::size_t i) {
        const Vector2 position = kept[i].position.head<2>();
        const std::optional<Station> near = index.nearest(position, spacingAt(kept[i].position));
        kept[i].room = near ? (outline.at(*near) - position).norm() : HUGE_VAL;
    });
    std::vector<Vector3> signs = seating.lacking;
    signs.insert(signs.end(), seating.misfits.begin(), seating.misfits.end());
    change.place = signs.front();
    // The grading of a focus ends within five spacings.
    const ChangeZone zone(std::move(signs), kept, samples, 5);
    const std::vector<bool> stays = zone.survivors(seating.lacking, spacingAt);

    ParticleRequest completion = request;
    for (const Link& link : seating.particles.links)
        if (link.span.from > 0 && stays[link.from]) completion.stations.push_back({link.span.curve, link.span.from});
    for (std::size_t i = 0; i < kept.size(); ++i)
        if (stays[i] && kept[i].pieces.empty()) completion.innerPoints.emplace_back(kept[i].position.head<2>());
    fresh.spacing.confineTo(zone);
    Particles particles = particlesOnCurves(outline, completion.stations, fresh.spacing, progress);
    fillInside(particles, outline, completion, fresh.spacing, progress);
    change.stayed = std::min<std::size_t>(std::ranges::count(stays, true), particles.positions.size());
    change.added = particles.positions.size() - change.stayed;
    return particles;
}

} // namespace soffit::meshfree
