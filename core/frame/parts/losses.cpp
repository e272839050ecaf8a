#include "core/frame/parts/losses.h"

#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// No piece is shorter, and defects that are nearer to each other share one.
constexpr double shortestPiece = 0.1;

/// The faces of the cavities: those of the damaged solid that have intact material in front of them.
std::vector<Facet> woundsOf(const Solid& damaged, const Solid& intact, const Progress& progress) {
    std::vector<Facet> wounds;
    for (const Facet& facet : damaged.facets()) {
        progress.throwIfCancelled();
        const Vector3 centre = (facet.corners[0] + facet.corners[1] + facet.corners[2]) / 3;
        if (facet.area > 0 && intact.contains(centre + 1e-4 * facet.normal) &&
            intact.contains(centre - 1e-4 * facet.normal))
            wounds.push_back(facet);
    }
    return wounds;
}

/// What the wounds take up of the bar, and the stations of their corners.
std::pair<std::vector<Interval>, std::set<double>> stretchesOn(const Bar& bar, const std::vector<Facet>& wounds) {
    std::vector<Interval> spans;
    std::set<double> stations;
    for (const Facet& wound : wounds) {
        Interval span;
        for (const Vector3& corner : wound.corners)
            span.include(bar.stationOf(corner));
        const double off = bar.bounds.exteriorDistance(bar.sectionPlane().flat(wound.corners[0]));
        if (span.overlap({0, bar.length}) < 0 || off > bar.bounds.sizes().maxCoeff() / 2) continue;
        spans.push_back({std::max(span.low, 0.0), std::min(span.high, bar.length)});
        // A face across the bar may be all that shows of a length that is gone.
        if (span.size() < 1e-3 && wound.area > 0)
            spans.back().include(
                std::clamp(span.low + std::copysign(1e-3, wound.normal.dot(bar.axis)), 0.0, bar.length));
        stations.insert({spans.back().low, spans.back().high});
    }
    std::ranges::sort(spans, {}, &Interval::low);
    std::vector<Interval> stretches;
    for (const Interval& span : spans) {
        if (stretches.empty() || span.low > stretches.back().high + shortestPiece) stretches.push_back(span);
        stretches.back().include(span.high);
    }
    return {stretches, stations};
}

class LossGauge {
public:
    LossGauge(const Solid& intact, const Solid& damaged, const Bar& bar)
        : m_intact(intact), m_damaged(damaged), m_bar(bar) {}

    [[nodiscard]] Region sliceOf(const Solid& solid, double station) const {
        Plane plane = m_bar.sectionPlane();
        plane.origin = m_bar.at(station);
        Region slice = solid.slice(plane);
        // The plane may cut another leg too.
        std::erase_if(slice, [&](const Loop& loop) { return !boundsOf({loop}).intersects(m_bar.bounds); });
        return slice;
    }

    /// As a share of the bar's section.
    [[nodiscard]] double lossAt(double station) const {
        return (momentsOf(sliceOf(m_intact, station)).area - momentsOf(sliceOf(m_damaged, station)).area) /
               m_bar.section.area;
    }

    /// The loss is greatest at a corner of the cavity, or between two.
    [[nodiscard]] double worstStationIn(const Interval& stretch, const std::set<double>& corners) const {
        constexpr int steps = 24;
        constexpr std::ptrdiff_t mostCorners = 100;
        std::vector<double> stations;
        stations.reserve(steps);
        for (int step = 0; step < steps; ++step)
            stations.push_back(stretch.low + stretch.size() * (step + 0.5) / steps);
        const std::vector<double> own(corners.lower_bound(stretch.low), corners.upper_bound(stretch.high));
        for (std::size_t i = 0; i < own.size(); i += own.size() / mostCorners + 1)
            stations.insert(stations.end(), {own[i] - 1e-4, own[i] + 1e-4});
        return std::ranges::max(stations, {}, [&](double station) { return lossAt(station); });
    }

private:
    const Solid& m_intact;
    const Solid& m_damaged;
    const Bar& m_bar;
};

/// False if it has lost material that no reduction stands for.
bool reduce(Bar& bar, const Solid& intact, const Solid& damaged, const std::vector<Facet>& wounds,
            const SectionGauge& gauge) {
    constexpr double leastLoss = 1e-5;
    const LossGauge losses(intact, damaged, bar);
    auto [spans, corners] = stretchesOn(bar, wounds);
    // Between two cavities, or beyond the last, the whole bar may be gone.
    std::vector<Interval> stretches;
    spans.push_back({bar.length, bar.length});
    for (double done = 0; const Interval& span : spans) {
        const bool isGapLost = span.low > done && losses.lossAt((done + span.low) / 2) > 0.5;
        if (!isGapLost || stretches.empty()) stretches.push_back({isGapLost ? done : span.low, span.high});
        stretches.back().high = done = span.high;
    }
    for (const Interval& stretch : stretches) {
        if (stretch.size() <= 0) continue;
        const double station = losses.worstStationIn(stretch, corners);
        if (losses.lossAt(station) < leastLoss) continue;
        const Region slice = losses.sliceOf(damaged, station);
        const std::optional<PlacedSection> left = gauge.measure(slice);
        if (!left && losses.lossAt(station) < 0.99) return false;
        const double half = std::max(stretch.size(), shortestPiece) / 2;
        bar.reductions.push_back({{stretch.middle() - half, stretch.middle() + half}, left.value_or(PlacedSection())});
    }
    return true;
}

void reportReductions(const Candidate& candidate, Report& report) {
    for (const Bar& bar : candidate.bars)
        for (const Reduction& reduction : bar.reductions)
            if (reduction.left.section.area == 0)
                report.flag(Finding::Topic::Damage, {candidate.element.id(), bar.at(reduction.stretch.middle())},
                            Text("A defect cuts right through a member, so that piece is left out."),
                            Text("Check the defect's shape, and that the rest is still held."));
}

} // namespace

bool hasDamage(const ifc::Document& document, const damage::Defects& defects) {
    const auto holdsDamagedShapes = [](const ifc::Instance& context) {
        return damage::roleOf(context) == damage::ContextRole::DamagedComponents;
    };
    return !defects.all().empty() ||
           std::ranges::any_of(document.instancesOf("IfcGeometricRepresentationContext"), holdsDamagedShapes);
}

std::set<Id> addLosses(std::vector<Candidate>& candidates, const ifc::Document& document, Report& report,
                       const Progress& progress) {
    const damage::ViewPlanner planner(document, {damage::View::Damaged});
    const geometry::ShapeBuilder builder(document, {}, progress);
    const SectionGauge gauge;
    std::set<Id> ignored;
    for (Candidate& candidate : candidates) {
        if (candidate.purpose.role >= Role::Footing) continue;
        const Id id = candidate.element.id();
        std::vector<geometry::ShapeRequest> requests;
        requests.reserve(candidate.requests.size());
        for (const geometry::ShapeRequest& intact : candidate.requests)
            requests.push_back(planner.requestFor(document.find(intact.body.product)));
        const auto leavesNoCavity = [&](const damage::Defect* defect) {
            return defect->parts.empty() && !planner.defects().isRepairedOn(*defect, latestDate) &&
                   planner.cutOutOf(*defect).representations.empty();
        };
        if (std::ranges::any_of(planner.defects().on(id), leavesNoCavity))
            report.flag(
                Finding::Topic::Damage, {id},
                Text("Defects that cut nothing out of their element, such as cracks and rust, change no section."),
                Text("Allow for them in STAAD.Pro if they matter."));
        if (requests == candidate.requests) continue;
        bool isWhole = !candidate.bars.empty();
        const auto solidOf = [&](const std::vector<geometry::ShapeRequest>& wanted) {
            std::vector<geometry::Piece> pieces;
            for (const geometry::ShapeRequest& request : wanted) {
                geometry::Shape shape = builder.build(request);
                isWhole = isWhole && std::ranges::count(shape.problems, Severity::Error, &Problem::severity) == 0;
                std::ranges::move(shape.pieces, std::back_inserter(pieces));
            }
            return Solid(pieces);
        };
        if (isWhole) {
            const Solid intact = solidOf(candidate.requests);
            const Solid damaged = solidOf(requests);
            const std::vector<Facet> wounds = woundsOf(damaged, intact, progress);
            for (Bar& bar : candidate.bars)
                isWhole = reduce(bar, intact, damaged, wounds, gauge) && isWhole;
            reportReductions(candidate, report);
        }
        if (!isWhole) ignored.insert(id);
    }
    return ignored;
}

} // namespace soffit::frame
