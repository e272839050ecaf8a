// particlesOnCurves: particles on the boundary and on interfaces.
#include "core/meshfree/particles.h"
#include "core/meshfree/stations.h"

namespace soffit::meshfree {
namespace {

constexpr double mostTurnPerLink = 40 * degree;

/// The curve's two ends and the stations asked for, in order, with those that coincide taken as one.
std::vector<double> fixedStations(int curve, double length, const std::vector<Station>& stations) {
    constexpr double apart = 2e-6;
    std::vector<double> fixed{0};
    for (const Station& station : stations)
        if (station.curve == curve && station.distance < length - apart) fixed.push_back(station.distance);
    std::ranges::sort(fixed);
    fixed.erase(std::unique(fixed.begin(), fixed.end(), [](double a, double b) { return b - a < apart; }), fixed.end());
    fixed.push_back(length);
    return fixed;
}

/// Cuts a link in two. The second part becomes the last link.
void split(Particles& particles, std::size_t index, const Outline& outline, double station) {
    station = onGrid(station);
    Link& first = particles.links[index];
    Link second = first;
    first.to = second.from = static_cast<int>(particles.positions.size());
    first.span.to = second.span.from = station;
    particles.positions.push_back(outline.at({first.span.curve, station}));
    particles.links.push_back(second);
}

bool clash(const Particles& particles, const Link& a, const Link& b) {
    const int sharedEnds = int(a.from == b.from || a.from == b.to) + int(a.to == b.from || a.to == b.to);
    if (sharedEnds != 0) return sharedEnds == 2;
    return particles.segmentOf(a).crossing(particles.segmentOf(b)).has_value();
}

/// The links of two curves that run close together, as a bent crack's faces do, can cross although the curves do not.
void untangle(Particles& particles, const Outline& outline) {
    constexpr int mostRounds = 10;
    for (int round = 0; round < mostRounds; ++round) {
        const std::vector<int> tangled = crossingLinks(particles);
        if (tangled.empty()) return;
        for (const int i : tangled)
            split(particles, i, outline, (particles.links[i].span.from + particles.links[i].span.to) / 2);
    }
}

} // namespace

std::vector<int> crossingLinks(const Particles& particles) {
    std::vector<Box2> boxes;
    boxes.reserve(particles.links.size());
    for (const Link& link : particles.links)
        boxes.push_back(particles.segmentOf(link).box());
    const BoxIndex index(boxes);
    std::vector<int> tangled;
    for (int i = 0; i < std::ssize(boxes); ++i) {
        const Link& link = particles.links[i];
        const auto clashes = [&](int j) { return j != i && clash(particles, link, particles.links[j]); };
        if (link.from == link.to || std::ranges::any_of(index.meeting(boxes[i]), clashes)) tangled.push_back(i);
    }
    return tangled;
}

Particles particlesOnCurves(const Outline& outline, const std::vector<Station>& stations, const SpacingField& spacing,
                            const Progress& progress) {
    Particles particles{.positions = outline.corners};
    for (int number = 0; number < std::ssize(outline.curves); ++number) {
        progress.throwIfCancelled();
        const Curve& curve = outline.curves[number];
        particles.links.push_back({curve.start, curve.end, {number, 0, curve.path.length()}});
        const std::vector<double> fixed = fixedStations(number, curve.path.length(), stations);
        for (std::size_t i = 1; i < fixed.size(); ++i) {
            std::vector<double> cuts =
                stationsBetween(curve.path, fixed[i - 1], fixed[i], spacing,
                                std::ceil(curve.path.turning(fixed[i - 1], fixed[i]) / mostTurnPerLink));
            std::erase_if(cuts, [&](double station) { return !spacing.allows(curve.path.at(station)); });
            if (i + 1 < fixed.size()) cuts.push_back(fixed[i]);
            for (const double station : cuts)
                split(particles, particles.links.size() - 1, outline, station);
        }
    }
    untangle(particles, outline);
    std::ranges::sort(particles.links, {}, [](const Link& link) { return std::pair(link.span.curve, link.span.from); });
    return particles;
}

} // namespace soffit::meshfree
