#include "core/meshfree/solid/kept_solid_particles.h"

namespace soffit::meshfree {
namespace {

std::vector<Vector3> lackingIn(const SolidParticles& particles, const SolidRequest& request) {
    const Surface& surface = particles.surface();
    std::vector<Vector3> lacking;
    const auto require = [&](const Vector3& point, int body) {
        if (!particles.find(point, body) && std::ranges::count(lacking, point) == 0) lacking.push_back(point);
    };
    for (const GivenPoint& point : request.points)
        require(point.position, point.body);
    for (const Crease& crease : surface.creases())
        for (const Vector3& corner : {crease.points.front(), crease.points.back()})
            require(corner, crease.body);
    if (!lacking.empty()) return lacking;
    // A cavity may have no corner.
    std::vector<bool> isCovered(surface.patches().size());
    for (int particle = 0; particle < particles.size(); ++particle)
        for (const Touch& touch : particles[particle].touches)
            isCovered[touch.patch] = true;
    for (std::size_t patch = 0; patch < isCovered.size(); ++patch)
        if (!isCovered[patch])
            lacking.push_back(surface.skin().cornersOf(surface.patches()[patch].triangles.front()).centroid());
    return lacking;
}

/// The creases are numbered after the patches.
std::vector<Speck> specksOf(const SolidParticles& particles, double SolidParticle::*room) {
    std::vector<std::set<int>> pieces(particles.size());
    for (const CreaseLink& link : particles.links)
        for (const int particle : link.particles)
            pieces[particle].insert(static_cast<int>(particles.surface().patches().size()) + link.crease);
    std::vector<Speck> specks;
    for (int i = 0; i < particles.size(); ++i) {
        for (const Touch& touch : particles[i].touches)
            pieces[i].insert(touch.patch);
        specks.push_back({particles[i].position, {pieces[i].begin(), pieces[i].end()}, particles[i].*room});
    }
    return specks;
}

} // namespace

SolidSeating seatParticles(const Surface& surface, const SolidRequest& request, const std::vector<KeptPoint>& kept,
                           const Progress& progress) {
    std::vector<Vector3> points;
    std::ranges::transform(kept, std::back_inserter(points), &KeptPoint::position);
    SolidSeating seating{particlesAt(surface, points, progress)};
    int next = 0;
    for (const KeptPoint& point : kept) {
        const bool isThere =
            next < seating.particles.size() && seating.particles[next].position == onGrid(point.position);
        if (!isThere || seating.particles[next].touches.empty() != point.wasInner)
            seating.misfits.push_back(point.position);
        next += int(isThere);
    }
    seating.lacking = lackingIn(seating.particles, request);
    return seating;
}

std::optional<SolidCloud> cloudIfSuited(const SolidSeating& seating, const Progress& progress) {
    if (!seating.misfits.empty()) return std::nullopt;
    if (!seating.lacking.empty()) {
        // A detail that is finer than the particles has corners which get no cell. Those are not missed.
        std::vector<Vector3> points = seating.particles.positions();
        points.insert(points.end(), seating.lacking.begin(), seating.lacking.end());
        SolidCloud tried(particlesAt(seating.particles.surface(), points, progress), progress);
        if (tried.positions() != seating.particles.positions()) return std::nullopt;
        return tried;
    }
    return SolidCloud(seating.particles, progress);
}

SolidCloud completeSeating(const SolidRequest& request, const SolidSeating& seating, Change& change,
                           const Progress& progress) {
    const Surface& surface = seating.particles.surface();
    const SolidParticles fresh = placeAbout(surface, request, progress);
    std::vector<Speck> samples = specksOf(fresh, &SolidParticle::spacing);
    std::erase_if(samples, [](const Speck& speck) { return speck.pieces.empty(); });
    std::vector<Vector3> signs = seating.lacking;
    signs.insert(signs.end(), seating.misfits.begin(), seating.misfits.end());
    change.place = signs.front();
    // The grading of a focus ends within these spacings.
    const ChangeZone zone(std::move(signs), specksOf(seating.particles, &SolidParticle::depth), samples, 3.4);
    const std::vector<bool> stays =
        zone.survivors(seating.lacking, [&](const Vector3& point) { return fresh.spacing().at(point); });

    SolidRequest completion = request;
    for (int i = 0; i < seating.particles.size(); ++i) {
        const SolidParticle& own = seating.particles[i];
        if (stays[i]) completion.points.push_back({own.position, own.body, !own.touches.empty()});
    }
    SolidSpacing spacing = fresh.spacing();
    spacing.confineTo(zone);
    SolidCloud cloud = conformedCloud(placeWith(surface, completion, std::move(spacing), progress), progress);
    const auto isKept = [&](const Vector3& point) { return !seating.particles.within(point, 0).empty(); };
    change.stayed = static_cast<std::size_t>(std::ranges::count_if(cloud.positions(), isKept));
    change.added = cloud.size() - change.stayed;
    return cloud;
}

} // namespace soffit::meshfree
