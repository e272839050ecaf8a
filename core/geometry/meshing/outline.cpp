#include "core/geometry/meshing/outline.h"

#include "core/geometry/limits.h"
#include "core/geometry/meshing/reach.h"
#include "core/geometry/meshing/sampling.h"

namespace soffit::geometry {
namespace {

using Points = std::vector<Vector2>;

Refusal emptyProfile() {
    return unbuildable(Text("The profile of this shape encloses no area."));
}

Points flatPoints(const Curve& curve, const Fineness& fineness) {
    const std::vector<Vector3> inSpace = pointsAlong(curve, fineness);
    Points points;
    points.reserve(inSpace.size());
    for (const Vector3& point : inSpace)
        points.emplace_back(point.head<2>());
    checkWithinReach(inSpace);
    return points;
}

/// Each segment is divided as the one of its fellows that needs the most chords.
std::vector<Points> matchSegments(std::span<const Curve> curves, const Fineness& fineness) {
    std::vector<Points> loops(curves.size());
    for (std::size_t index = 0; index < curves.front().size(); ++index) {
        std::vector<double> shares;
        for (const Curve& curve : curves) {
            const Segment& segment = curve[index];
            std::vector<double> ends = chordEnds(segment, fineness);
            if (ends.size() <= shares.size() || segment.from == segment.to) continue;
            for (double& end : ends)
                end = (end - segment.from) / (segment.to - segment.from);
            shares = std::move(ends);
        }
        checkVertexCount((loops.front().size() + shares.size()) * curves.size());
        for (std::size_t i = 0; i < curves.size(); ++i)
            for (const double share : shares)
                loops[i].emplace_back(curves[i][index].at(curves[i][index].parameterAt(share)).head<2>());
    }
    return loops;
}

std::vector<Points> matchShares(std::span<const Curve> curves, bool open, const Fineness& fineness) {
    std::vector<Curve> chords;
    std::vector<double> shares{0};
    for (const Curve& curve : curves) {
        std::vector<Vector3> points = pointsAlong(curve, fineness);
        if (points.size() < 2) throw emptyProfile();
        if (!open && points.back() != points.front()) points.push_back(points.front());
        chords.push_back(spannedByLength(polyline(points)));
        const double length = spanOf(chords.back());
        double done = 0;
        for (Segment& chord : chords.back())
            shares.push_back(done += chord.span /= length);
    }
    std::ranges::sort(shares);
    shares.erase(std::ranges::unique(shares, [](double a, double b) { return b - a < 1e-9; }).begin(), shares.end());
    checkVertexCount(shares.size() * curves.size());
    std::vector<Points> loops(curves.size());
    for (std::size_t i = 0; i < curves.size(); ++i) {
        auto chord = chords[i].begin();
        double before = 0;
        for (const double share : shares) {
            while (chord + 1 != chords[i].end() && before + chord->span < share)
                before += (chord++)->span;
            loops[i].emplace_back(chord->at((share - before) / chord->span).head<2>());
        }
    }
    return loops;
}

/// Leaves out a point only where it repeats another in all the loops.
void appendLoops(const std::vector<Points>& loops, bool open, std::vector<Polygon>& outlines) {
    const auto areSame = [&](std::size_t a, std::size_t b) {
        return std::ranges::all_of(loops, [&](const Points& loop) { return (loop[a] - loop[b]).norm() < 1e-6; });
    };
    const std::size_t count = loops.front().size();
    for (std::size_t point = 0; point < count; ++point) {
        if (point > 0 && (areSame(point, point - 1) || (!open && point + 1 == count && areSame(point, 0)))) continue;
        for (std::size_t i = 0; i < loops.size(); ++i)
            outlines[i].items.push_back(loops[i][point]);
    }
    for (Polygon& outline : outlines)
        outline.endLoop(open ? 2 : 3);
}

} // namespace

Polygon outlineOf(const Region& region, const Fineness& fineness) {
    Polygon outline;
    for (std::size_t loop = 0; loop <= region.holes.size(); ++loop) {
        Points points = flatPoints(loop == 0 ? region.outer : region.holes[loop - 1], fineness);
        if (!region.open) {
            if (points.size() > 1 && points.back() == points.front()) points.pop_back();
            const double area = signedArea(points);
            if (loop == 0 && std::abs(area) < samePoint * samePoint) throw emptyProfile();
            if ((area > 0) != (loop == 0)) std::ranges::reverse(points);
        }
        outline.items.insert(outline.items.end(), points.begin(), points.end());
        outline.endLoop(region.open ? 2 : 3);
        checkVertexCount(outline.items.size());
    }
    if (outline.size() == 0) throw emptyProfile();
    return outline;
}

std::vector<Polygon> matchedOutlines(std::span<const Region* const> regions, const Fineness& fineness) {
    const Region& first = *regions.front();
    for (const Region* region : regions)
        if (region->holes.size() != first.holes.size() || region->open != first.open)
            throw unbuildable(Text("The sections of this shape differ in their number of parts or holes."));
    std::vector<Polygon> outlines(regions.size());
    for (std::size_t loop = 0; loop <= first.holes.size(); ++loop) {
        std::vector<Curve> curves;
        for (const Region* region : regions) {
            const Curve& curve = loop == 0 ? region->outer : region->holes[loop - 1];
            const bool runsRight = first.open || (signedArea(flatPoints(curve, fineness)) > 0) == (loop == 0);
            curves.push_back(runsRight ? curve : reversed(curve));
        }
        const bool areAlike =
            std::ranges::all_of(curves, [&](const Curve& curve) { return curve.size() == curves.front().size(); });
        appendLoops(areAlike ? matchSegments(curves, fineness) : matchShares(curves, first.open, fineness), first.open,
                    outlines);
    }
    if (outlines.front().size() == 0) throw emptyProfile();
    return outlines;
}

} // namespace soffit::geometry
