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

/// Coarseness first widens the usual spacing, up to this factor. The rest relaxes the grading.
constexpr double widest = 1.7;

std::vector<Focus> allFoci(const Outline& outline, const ParticleRequest& request, const Progress& progress) {
    std::vector<Focus> foci = fociOf(outline, widest * evenSpacing(outline, request.count), progress);
    foci.insert(foci.end(), request.foci.begin(), request.foci.end());
    return foci;
}

} // namespace

int Particles::nearestTo(const Vector2& point) const {
    const auto distance = [&](const Vector2& position) { return (position - point).squaredNorm(); };
    return static_cast<int>(std::ranges::min_element(positions, {}, distance) - positions.begin());
}

double Particles::bulgeOf(const Link& link, const Outline& outline) const {
    if (link.from == link.to) return 0;
    return segmentOf(link).distanceTo(outline.at({link.span.curve, (link.span.from + link.span.to) / 2}));
}

Placing placeAbout(const Outline& outline, const ParticleRequest& request, const Progress& progress) {
    constexpr double coarsest = 7;
    constexpr int mostTrials = 14;
    const double even = evenSpacing(outline, request.count);
    const std::vector<Focus> foci = allFoci(outline, request, progress);
    CoarsenessSearch search(0.56);
    double coarseness = 0;
    for (int trial = 1;; ++trial) {
        const double factor = std::exp(coarseness);
        SpacingField spacing(foci, even * std::min(factor, widest), std::max(factor / widest, 1.0));
        Particles particles = particlesOnCurves(outline, request.stations, spacing, progress);
        fillInside(particles, outline, request, spacing, progress);
        const double excess = std::log(static_cast<double>(particles.positions.size()) / request.count);
        if (std::abs(excess) < 0.05 || trial == mostTrials || (coarseness >= coarsest && excess > 0))
            return {std::move(particles), std::move(spacing)};
        coarseness = std::min(search.next(coarseness, excess), coarsest);
        progress.report(1 - 1.0 / (trial + 1));
    }
}

Particles placeParticles(const Outline& outline, const ParticleRequest& request, const Progress& progress) {
    if (!request.completesPoints) return placeAbout(outline, request, progress).particles;
    // The user's own particles set the spacing, so the grading is mild.
    const SpacingField spacing(allFoci(outline, request, progress), evenSpacing(outline, request.count), 3);
    Particles particles = particlesOnCurves(outline, request.stations, spacing, progress);
    fillInside(particles, outline, request, spacing, progress);
    return particles;
}

} // namespace soffit::meshfree
