// The line of a segment's centroids, in legs that are short enough to stand for prismatic members.
#include "core/parametric/shapes/breaks.h"
#include "core/parametric/shapes/loft.h"
#include "core/parametric/shapes/parts.h"

namespace soffit::parametric {

std::vector<Vector3> centreLineOf(const Girder& girder, const Axis& axis, std::size_t span, const SpanScan& scan) {
    constexpr double legsInSpan = 12;
    constexpr double largestTurn = 0.05;
    constexpr double shortestLeg = 0.25;
    const double start = scan.knots.front().station;
    const double end = scan.knots.back().station;
    const Transform toSegment = axis.frameAt(start).inverse();
    std::vector<Vector3> line;
    const auto add = [&](const Knot& knot) {
        const Vector2 centroid = propertiesOf(girder.sectionFor(girder.design().at(knot.probe, span))).centroid;
        line.push_back(placed(toSegment * axis.frameAt(knot.station), centroid));
    };
    const bool varies =
        std::ranges::any_of(scan.samples, [&](const auto& one) { return one.second != scan.samples[1].second; });
    Knot last = scan.knots.front();
    add(last);
    for (const Knot& knot : scan.knots | std::views::drop(1)) {
        const double length = knot.station - last.station;
        const bool isStep = length < shortestStretch;
        if (knot.station < end && !isStep && std::min(length, end - knot.station) < shortestLeg) continue;
        const Transform whole = axis.frameAt(last.station).inverse() * axis.frameAt(knot.station);
        const double turn = Eigen::AngleAxisd(whole.linear()).angle();
        // An axis that winds or rises may have no turn between its ends.
        const bool bends = (whole.translation() / 2 - axis.frameAt(last.station).inverse() *
                                                          axis.frameAt(last.station + length / 2).translation())
                               .norm() > 0.01;
        const double wanted = std::max(turn / largestTurn, varies || bends ? legsInSpan * length / (end - start) : 0);
        const int legs = static_cast<int>(std::max(std::min(std::ceil(wanted - 1e-6), length / shortestLeg), 1.0));
        for (int i = 1; i < legs; ++i)
            add({last.station + length * i / legs, last.station + length * i / legs});
        add(last = knot);
    }
    return line;
}

} // namespace soffit::parametric
