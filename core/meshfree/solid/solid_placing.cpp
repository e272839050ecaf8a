#include "core/meshfree/solid/solid_placing.h"

#include "core/meshfree/coarseness_search.h"
#include "core/meshfree/solid/conforming.h"

namespace soffit::meshfree {
namespace {

/// Coarseness first widens the usual spacing, up to this factor. The rest mostly relaxes the grading.
constexpr double widest = 1.5;
constexpr double coarsest = 4;

class Placer {
public:
    Placer(const Surface& surface, const SolidRequest& request, const Progress& progress)
        : m_surface(surface), m_request(request), m_progress(progress),
          m_even(evenSpacing(surface.skin(), request.count)), m_foci(fociOf(surface, widest * m_even, progress)) {
        m_foci.insert(m_foci.end(), request.foci.begin(), request.foci.end());
    }

    [[nodiscard]] SolidParticles placeAt(double coarseness) const {
        const double relaxation = std::max(std::exp(coarseness) / widest, 1.0);
        const double usual = m_even * std::min(std::exp(coarseness), widest) * std::pow(relaxation, 0.3);
        return placeWith(m_surface, m_request, {m_foci, usual, relaxation}, m_progress);
    }

    /// The user's own particles set the spacing, so the grading is mild, and only wide gaps are filled.
    [[nodiscard]] SolidParticles complete() const {
        return placeWith(m_surface, m_request, {m_foci, 1.15 * m_even, 3}, m_progress);
    }

    [[nodiscard]] SolidParticles placeAbout(double count) const {
        constexpr int mostTrials = 10;
        CoarsenessSearch search(0.45);
        double coarseness = 0;
        for (int trial = 1;; ++trial) {
            SolidParticles particles = placeAt(coarseness);
            const double excess = std::log(particles.size() / count);
            if (std::abs(excess) < 0.06 || trial == mostTrials || (coarseness >= coarsest && excess > 0))
                return particles;
            coarseness = std::min(search.next(coarseness, excess), coarsest);
            m_progress.report(0.6 - 0.6 / (trial + 1));
        }
    }

private:
    const Surface& m_surface;
    const SolidRequest& m_request;
    const Progress& m_progress;
    double m_even;
    std::vector<SolidFocus> m_foci;
};

/// Halves them again and again along their longest extent, so that neighbours in space are near in memory.
void sortInSpace(std::span<Vector3> points) {
    if (points.size() < 2) return;
    Box3 box;
    for (const Vector3& point : points)
        box.extend(point);
    int axis = 0;
    box.sizes().maxCoeff(&axis);
    const std::size_t half = points.size() / 2;
    std::ranges::nth_element(points, points.begin() + static_cast<std::ptrdiff_t>(half), {}, [&](const Vector3& point) {
        return std::tuple(point[axis], point[(axis + 1) % 3], point[(axis + 2) % 3]);
    });
    sortInSpace(points.first(half));
    sortInSpace(points.subspan(half));
}

} // namespace

SolidParticles placeWith(const Surface& surface, const SolidRequest& request, SolidSpacing spacing,
                         const Progress& progress) {
    SolidParticles particles(surface, std::move(spacing));
    for (const GivenPoint& point : request.points) {
        progress.throwIfCancelled();
        if (point.isOnSurface)
            particles.addOnSurface(point.position, point.body);
        else if (particles.within(point.position, samePlace).empty())
            particles.addInside(point.position, point.body, surface.nearest(point.position, HUGE_VAL)->distance);
    }
    std::mt19937_64 random(request.seed);
    placeOnCreases(particles, progress);
    const int most = particles.size() + 4 * static_cast<int>(request.count);
    placeOnPatches(particles, random, most, progress);
    placeInside(particles, random, most, request.completesPoints ? 1.2 : 0.85, progress);
    return particles;
}

SolidParticles placeAbout(const Surface& surface, const SolidRequest& request, const Progress& progress) {
    return Placer(surface, request, progress).placeAbout(static_cast<double>(request.count));
}

SolidCloud conformedCloud(SolidParticles particles, const Progress& progress) {
    conform(particles, progress);
    std::vector<Vector3> points = particles.positions();
    sortInSpace(points);
    return {particlesAt(particles.surface(), points, progress), progress};
}

SolidCloud fillSolid(const Surface& surface, const SolidRequest& request, const Progress& progress) {
    const Placer placer(surface, request, progress);
    if (request.completesPoints) return conformedCloud(placer.complete(), progress);
    const auto count = static_cast<double>(request.count);
    SolidParticles particles = placer.placeAbout(count);
    const double placed = particles.size();
    SolidCloud cloud = conformedCloud(std::move(particles), progress);
    // Where the tetrahedra needed many more particles to follow the surface, room is left for them.
    const auto filled = static_cast<double>(cloud.size());
    if (filled < 1.18 * count || placed > 1.1 * count) return cloud;
    return conformedCloud(placer.placeAbout(count * placed / filled), progress);
}

} // namespace soffit::meshfree
