#include "core/meshfree/solid/solid_placing.h"

#include "core/meshfree/coarseness_search.h"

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

    [[nodiscard]] SolidParticles placeWith(double coarseness) const {
        const double relaxation = std::max(std::exp(coarseness) / widest, 1.0);
        const double usual = m_even * std::min(std::exp(coarseness), widest) * std::pow(relaxation, 0.3);
        return placeWith({m_foci, usual, relaxation}, 0.85);
    }

    /// The user's own particles set the spacing, so the grading is mild, and only wide gaps are filled.
    [[nodiscard]] SolidParticles complete() const { return placeWith({m_foci, 1.15 * m_even, 3}, 1.2); }

    [[nodiscard]] SolidParticles placeAbout(double count) const {
        constexpr int mostTrials = 10;
        CoarsenessSearch search(0.45);
        double coarseness = 0;
        for (int trial = 1;; ++trial) {
            SolidParticles particles = placeWith(coarseness);
            const double excess = std::log(particles.size() / count);
            if (std::abs(excess) < 0.06 || trial == mostTrials || (coarseness >= coarsest && excess > 0))
                return particles;
            coarseness = std::min(search.next(coarseness, excess), coarsest);
            m_progress.report(0.6 - 0.6 / (trial + 1));
        }
    }

private:
    [[nodiscard]] SolidParticles placeWith(SolidSpacing spacing, double room) const {
        SolidParticles particles(m_surface, std::move(spacing));
        for (const GivenPoint& point : m_request.points) {
            if (point.isOnSurface)
                particles.addOnSurface(point.position, point.body);
            else if (particles.within(point.position, samePlace).empty())
                particles.addInside(point.position, point.body, m_surface.nearest(point.position, HUGE_VAL)->distance);
        }
        std::mt19937_64 random(m_request.seed);
        placeOnCreases(particles, m_progress);
        const int most = particles.size() + 4 * static_cast<int>(m_request.count);
        placeOnPatches(particles, random, most, m_progress);
        placeInside(particles, random, most, room, m_progress);
        return particles;
    }

    const Surface& m_surface;
    const SolidRequest& m_request;
    const Progress& m_progress;
    double m_even;
    std::vector<SolidFocus> m_foci;
};

} // namespace

SolidCloud fillSolid(const Surface& surface, const SolidRequest& request, const Progress& progress) {
    const Placer placer(surface, request, progress);
    if (request.completesPoints) return {placer.complete(), progress};
    const auto count = static_cast<double>(request.count);
    SolidParticles particles = placer.placeAbout(count);
    const double placed = particles.size();
    SolidCloud cloud(std::move(particles), progress);
    // Where the tetrahedra needed many more particles to follow the surface, room is left for them.
    const auto filled = static_cast<double>(cloud.size());
    if (filled < 1.18 * count || placed > 1.1 * count) return cloud;
    return {placer.placeAbout(count * placed / filled), progress};
}

} // namespace soffit::meshfree
