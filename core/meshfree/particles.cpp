#include "core/meshfree/particles.h"

#include "core/meshfree/coarseness_search.h"

namespace soffit::meshfree {
namespace {

/// Solves count = area / h^2 + length / (2 h) for h.
double evenSpacing(const Outline& outline, std::size_t count) {
    double length = 0;
    for (const Curve& curve : outline.curves)
        length += curve.path.length();
    const auto n = static_cast<double>(count);
    return (length / 2 + std::sqrt(length * length / 4 + 4 * n * outline.area())) / (2 * n);
}

} // namespace

int Particles::nearestTo(const Vector2& point) const {
    const auto distance = [&](const Vector2& position) { return (position - point).squaredNorm(); };
    return static_cast<int>(std::ranges::min_element(positions, {}, distance) - positions.begin());
}

Particles placeParticles(const Outline& outline, const ParticleRequest& request, const Progress& progress) {
    // Coarseness first widens the usual spacing, up to this factor. The rest relaxes the grading.
    constexpr double widest = 1.7;
    constexpr double coarsest = 7;
    constexpr int mostTrials = 14;
    const double even = evenSpacing(outline, request.count);
    std::vector<Focus> foci = fociOf(outline, widest * even, progress);
    foci.insert(foci.end(), request.foci.begin(), request.foci.end());

    if (request.completesPoints) {
        // The user's own particles set the spacing, so the grading is mild.
        const SpacingField spacing(foci, even, 3);
        Particles particles = particlesOnCurves(outline, request.stations, spacing, progress);
        fillInside(particles, outline, request, spacing, progress);
        return particles;
    }
    CoarsenessSearch search(0.56);
    Particles particles;
    double coarseness = 0;
    for (int trial = 1; trial <= mostTrials; ++trial) {
        const double factor = std::exp(coarseness);
        const SpacingField spacing(foci, even * std::min(factor, widest), std::max(factor / widest, 1.0));
        particles = particlesOnCurves(outline, request.stations, spacing, progress);
        const bool isLast = trial == mostTrials || coarseness >= coarsest;
        fillInside(particles, outline, request, spacing, progress);
        const double excess = std::log(static_cast<double>(particles.positions.size()) / request.count);
        if (std::abs(excess) < 0.05 || (isLast && excess > 0)) break;
        coarseness = std::min(search.next(coarseness, excess), coarsest);
        progress.report(1 - 1.0 / (trial + 1));
    }
    return particles;
}

} // namespace soffit::meshfree
