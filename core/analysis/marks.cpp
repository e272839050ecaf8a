// marksOf: where to draw the symbols of supports and loads.
#include "core/analysis/plane_conditions.h"

namespace soffit::analysis {

std::vector<Mark> spreadOver(const Section& section, const Site& site) {
    const meshfree::Outline& outline = section.outline();
    std::vector<Mark> marks;
    const auto add = [&](const Spot& spot) {
        Mark& mark = marks.emplace_back(Mark{.position = section.frame().worldPoint(spot.position)});
        if (!spot.station || !outline.curves[spot.station->curve].isBoundary()) return;
        const Vector2 along = outline.curves[spot.station->curve].path.directionAt(spot.station->distance);
        mark.outward = section.frame().worldVector(meshfree::rightOf(along));
    };
    std::ranges::for_each(site.spots, add);
    double length = 0;
    for (const meshfree::Span& span : site.spans)
        length += span.to - span.from;
    const double step = length / std::clamp(std::ceil(16 * length / outline.box().diagonal().norm()), 1.0, 9.0);
    double ahead = step / 2;
    for (const meshfree::Span& span : site.spans) {
        while (ahead < span.to - span.from) {
            const meshfree::Station station{span.curve, span.from + ahead};
            add({outline.at(station), station});
            ahead += step;
        }
        ahead -= span.to - span.from;
    }
    return marks;
}

std::vector<Mark> marksOf(const PlaneModel& model) {
    const PlaneFrame& frame = model.section.frame();
    std::vector<Mark> marks;
    const auto add = [&](const Mark& place, Mark::Kind kind, std::size_t index, const Vector3& direction) {
        const Vector3 inPlane = frame.worldVector(frame.planeVector(direction)).normalized();
        const auto isSame = [&](const Mark& other) {
            return other.kind == kind && other.index == index && other.position == place.position &&
                   std::abs(other.direction.dot(inPlane)) > 0.999;
        };
        if (!inPlane.isZero() && std::ranges::none_of(marks, isSame))
            marks.push_back({kind, index, place.position, inPlane, place.outward});
    };
    for (std::size_t i = 0; i < model.sites.supports.size(); ++i) {
        const Support& support = model.analysisCase.supports[i];
        for (const Mark& place : spreadOver(model.section, model.sites.supports[i])) {
            for (int axis = 0; axis < 3; ++axis) {
                if (!actsInPlane(frame, axis)) continue;
                if (support.displacement[axis]) add(place, Mark::Kind::Held, i, Vector3::Unit(axis));
                if (support.spring[axis] > 0) add(place, Mark::Kind::Spring, i, Vector3::Unit(axis));
            }
        }
    }
    for (std::size_t i = 0; i < model.sites.loads.size(); ++i) {
        const Load& load = model.analysisCase.loads[i];
        for (const Mark& place : spreadOver(model.section, model.sites.loads[i]))
            add(place, Mark::Kind::Load, i, load.force + load.traction - load.pressure * place.outward);
    }
    return marks;
}

} // namespace soffit::analysis
