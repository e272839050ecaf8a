#include "core/geometry/alignment/routes.h"

#include "core/base/strings.h"
#include "core/geometry/alignment/curve_segments.h"
#include "core/geometry/alignment/design_parameters.h"
#include "core/geometry/reading/curves.h"

namespace soffit::geometry {
namespace {

/// Finds the tangent from two nearby points on the same side of any joint.
Pose poseBeside(const Route& base, const std::function<Vector3(double)>& pointAt, const std::vector<double>& joints,
                double distance) {
    constexpr double step = 1e-3;
    const auto next = std::clamp(std::ranges::lower_bound(joints, distance), joints.begin() + 1, joints.end() - 1);
    const double margin = 1e-3 * std::min(step, *next - next[-1]);
    const Vector3 chord =
        pointAt(std::min(distance + step, *next - margin)) - pointAt(std::max(distance - step, next[-1] + margin));
    const Pose pose = base.at(distance);
    return {pointAt(distance), chord.norm() > step / 10 ? chord.normalized() : pose.tangent, pose.lean};
}

Route readOffsetRoute(Reader& reader, const Instance& curve) {
    // Each level asks the one below for several points.
    constexpr int deepest = 7;
    int depth = 0;
    for (Instance below = curve; below;
         below = below[below.isA("IfcOffsetCurve") ? "BasisCurve" : "BaseCurve"].findInstance())
        if (++depth > deepest) throw faulty(curve, Text("This offset curve lies on too many others, or on itself."));
    const Instance basis = curve["BasisCurve"].instance();
    const Route base = readRoute(reader, basis);
    std::vector<Mark> marks;
    for (const Value item : curve["OffsetValues"].items())
        marks.push_back(readMark(reader, item.instance(), basis, base));
    if (marks.empty()) throw curve["OffsetValues"].refusal(Text("a list of offsets"));

    Piecewise<Mark> between;
    for (const Mark& from : marks)
        between.add(from.distance, [from, to = *std::min<const Mark*>(&from + 1, &marks.back())](double along) {
            return from.towards(to,
                                along > 0 && to.distance > from.distance ? along / (to.distance - from.distance) : 0);
        });
    // IFC 4.3 carries the offsets on to the ends of the basis. The programs that write IFC4X1 count from the first.
    const bool isTrimmed = marks.front().plumb && marks.back().distance > marks.front().distance;
    const double zero = isTrimmed ? marks.front().distance : 0;
    std::vector<double> joints = base.joints();
    joints.insert(joints.end(), between.starts().begin(), between.starts().end());
    std::ranges::sort(joints);
    const std::function<Vector3(double)> pointAt = [=](double distance) {
        return between(distance).pointBeside(base.at(distance));
    };
    const auto poseAt = [=](double distance) { return poseBeside(base, pointAt, joints, zero + distance); };
    for (double& joint : joints)
        joint -= zero;
    return {poseAt, isTrimmed ? 0 : base.first(), isTrimmed ? marks.back().distance - zero : base.last(), joints};
}

Route readAlignmentRoute(Reader& reader, const Instance& curve) {
    if (curve.isA("IfcAlignmentCurve")) return readAlignmentCurve(reader, curve);
    if (curve.isA("IfcOffsetCurveByDistances")) return readOffsetRoute(reader, curve);
    if (curve.isA("IfcGradientCurve"))
        return readGradientSegments(reader, curve).over(readRoute(reader, curve["BaseCurve"].instance()));
    if (curve.isA("IfcSegmentedReferenceCurve"))
        return canted(readRoute(reader, curve["BaseCurve"].instance()), readCantSegments(reader, curve));
    return readPlanOfSegments(reader, curve);
}

/// The caller is visiting the curve.
Route sharedRoute(Reader& reader, const Instance& curve) {
    return *reader.shared(curve, [&] { return readAlignmentRoute(reader, curve); });
}

} // namespace

bool isAlignmentCurve(const Instance& curve) {
    return curve.isA("IfcAlignmentCurve") || curve.isA("IfcOffsetCurveByDistances") || curve.isA("IfcGradientCurve") ||
           curve.isA("IfcSegmentedReferenceCurve") || isPlanOfSegments(curve);
}

Route readRoute(Reader& reader, const Instance& curve) {
    if (!isAlignmentCurve(curve)) return *reader.shared(curve, [&] { return routeAlong(readCurve(reader, curve)); });
    const Reader::Visit visit(reader, curve);
    return sharedRoute(reader, curve);
}

Curve readRouteAsCurve(Reader& reader, const Instance& curve) {
    return curveAlong(sharedRoute(reader, curve), reader.units().length());
}

Vector3 Mark::pointBeside(const Pose& pose) const {
    return (plumb ? pose.plumbFrame() : pose.frame()) * offset;
}

Mark Mark::towards(const Mark& other, double share) const {
    return {std::lerp(distance, other.distance, share), offset + share * (other.offset - offset), plumb};
}

Mark readMark(Reader& reader, const Instance& expression, const Instance& curve, const Route& route) {
    const Value along = expression["DistanceAlong"];
    Mark mark{reader.length(along),
              {reader.lengthOr(expression["OffsetLongitudinal"], 0), reader.lengthOr(expression["OffsetLateral"], 0),
               reader.lengthOr(expression["OffsetVertical"], 0)},
              expression.isA("IfcDistanceExpression")};
    if (!isAlignmentCurve(curve) && equalsIgnoringCase(along.typeName(), "IfcParameterValue"))
        mark.distance = lengthOf(between(readCurve(reader, curve), 0, along.number()));
    if (!expression["AlongHorizontal"].booleanOr(true)) mark.distance = route.distanceAtLength(mark.distance);
    return mark;
}

void checkWithin(Reader& reader, const Instance& where, const Route& route, double distance) {
    constexpr double rounding = 0.01;
    const double beyond = std::max(route.first() - distance, distance - route.last());
    if (beyond > rounding)
        reader.note(Severity::Warning, where,
                    Text("This %1 lies %2 m beyond the end of its alignment, which is continued in a straight line.")
                        .arg(where.typeName())
                        .arg(beyond),
                    Text("Check the distance, and the length of the alignment."));
}

} // namespace soffit::geometry
