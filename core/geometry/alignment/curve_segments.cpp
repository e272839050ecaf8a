#include "core/geometry/alignment/curve_segments.h"

#include "core/geometry/alignment/parent_curves.h"

namespace soffit::geometry {
namespace {

Bearing bearingOf(const Transform& frame) {
    return {frame.translation().head<2>(), std::atan2(frame(1, 0), frame(0, 0))};
}

/// The placement stands in the plane of distance and height, but the y of its axis means the left.
Cant cantAt(const Transform& placement) {
    return {placement.translation().y(), std::atan2(placement(1, 2), placement(2, 2))};
}

/// Cant changes as the parent's curvature does, or evenly if that is constant.
std::function<double(double)> shareOfChange(const Stretch& stretch) {
    const auto curvatureAt = [bend = stretch.bend, step = 1e-4 * stretch.length](double s) {
        return (bend(s + step).heading - bend(s - step).heading) / (2 * step);
    };
    const double start = curvatureAt(0);
    const double change = curvatureAt(stretch.length) - start;
    if (std::abs(change) <= 1e-6 * std::abs(start)) return [length = stretch.length](double s) { return s / length; };
    return [=](double s) { return (curvatureAt(s) - start) / change; };
}

} // namespace

Curve curveOf(const Bend& bend, double length, const Transform& start, double unit) {
    const Bearing end = bend(length);
    const Bend arc = arcBend(length > 0 ? end.heading / length : 0);
    const bool isArc = std::ranges::all_of(std::array{0.3, 0.7, 1.0}, [&](double share) {
        return (bend(share * length).point - arc(share * length).point).norm() < samePoint;
    });
    Segment segment{Line{Vector3::Zero(), {length, 0, 0}}};
    if (!isArc) {
        const auto pointAt = [bend](double s) {
            const Vector2 point = bend(s).point;
            return Vector3(point.x(), point.y(), 0);
        };
        segment = {Traced(pointAt), 0, length};
    } else if (std::abs(end.point.y()) > samePoint || std::abs(end.heading) > 1) {
        if (std::abs(end.heading) > 1.001 * fullTurn) throw unbuildable(Text("This arc is longer than its circle."));
        const double radius = length / end.heading;
        segment = {Ellipse{{0, radius, 0}, {0, -radius, 0}, {std::abs(radius), 0, 0}}, 0, std::abs(end.heading)};
    }
    segment.span = length / unit;
    return transformed({segment}, start);
}

Curve readCurveSegment(Reader& reader, const Instance& segment) {
    const Stretch stretch = readStretch(reader, segment);
    return curveOf(stretch.bend, stretch.length, reader.frame(segment["Placement"]), reader.units().length());
}

bool isPlanOfSegments(const Instance& curve) {
    const std::vector<Instance> segments = curve["Segments"].findInstances();
    return curve.isA("IfcCompositeCurve") && !segments.empty() &&
           std::ranges::all_of(segments, [](const Instance& segment) {
               return segment.isA("IfcCurveSegment") && segment["Placement"].findInstance().isA("IfcAxis2Placement2D");
           });
}

Route readPlanOfSegments(Reader& reader, const Instance& curve) {
    Plan plan;
    for (const Value item : curve["Segments"].items()) {
        const Instance segment = item.instance();
        const Stretch stretch = readStretch(reader, segment);
        plan.add(movedTo(stretch.bend, bearingOf(reader.frame(segment["Placement"]))), stretch.length);
    }
    return plan.route();
}

Heights readGradientSegments(Reader& reader, const Instance& curve) {
    Heights heights;
    for (const Value item : curve["Segments"].items()) {
        const Instance segment = item.instance();
        const Stretch stretch = readStretch(reader, segment);
        const Bend bend = movedTo(stretch.bend, bearingOf(reader.frame(segment["Placement"])));
        heights.add(bend, bend(stretch.length).point.x() - bend(0).point.x());
    }
    return heights;
}

Piecewise<Cant> readCantSegments(Reader& reader, const Instance& curve) {
    std::vector<Instance> segments;
    for (const Value item : curve["Segments"].items())
        segments.push_back(item.instance());
    Piecewise<Cant> cants;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const Stretch stretch = readStretch(reader, segments[i]);
        if (stretch.length < samePoint) continue;
        const Transform start = reader.frame(segments[i]["Placement"]);
        const Value next = i + 1 < segments.size() ? segments[i + 1]["Placement"] : curve["EndPoint"];
        const Cant from = cantAt(start);
        const Cant to = next.isSet() ? cantAt(reader.frame(next)) : from;
        cants.add(start.translation().x(), [=, shareAt = shareOfChange(stretch), length = stretch.length](double s) {
            const double share = shareAt(std::clamp(s, 0.0, length));
            return Cant{std::lerp(from.lift, to.lift, share), std::lerp(from.lean, to.lean, share)};
        });
    }
    return cants;
}

} // namespace soffit::geometry
