#include "core/geometry/alignment/linear_placements.h"

#include "core/geometry/alignment/design_parameters.h"
#include "core/geometry/alignment/routes.h"
#include "core/geometry/reading/placements.h"

namespace soffit::geometry {
namespace {

struct Spot {
    Pose pose;
    Vector3 point;
};

Spot readSpot(Reader& reader, const Instance& expression, const Instance& curve, const Instance& cant = {}) {
    const Route route = canted(readRoute(reader, curve), readCantLayout(reader, cant));
    const Mark mark = readMark(reader, expression, curve, route);
    checkWithin(reader, expression, route, mark.distance);
    const Pose pose = route.at(mark.distance);
    return {pose, mark.pointBeside(pose)};
}

Spot readSpot(Reader& reader, const Instance& point) {
    return readSpot(reader, point, point["BasisCurve"].instance());
}

/// IFC4X1 gives the curve where later schemas give the parent placement.
Instance curveOf(const Instance& placement) {
    if (const Instance frame = placement["RelativePlacement"].findInstance())
        return frame["Location"].findInstance()["BasisCurve"].findInstance();
    return placement[placement["PlacementMeasuredAlong"].isSet() ? "PlacementMeasuredAlong" : "PlacementRelTo"]
        .findInstance();
}

/// The alignment that has this curve, or the curve that it is built on. May be null.
Instance alignmentWith(Instance curve) {
    constexpr int deepest = 8;
    for (int depth = 0; curve && depth < deepest; ++depth) {
        for (const Instance& alignment : curve.referrers("IfcLinearPositioningElement", "Axis"))
            return alignment;
        for (const Instance& representation : curve.referrers("IfcShapeRepresentation", "Items"))
            for (const Instance& shape : representation.referrers("IfcProductRepresentation", "Representations"))
                for (const Instance& alignment : shape.referrers("IfcLinearPositioningElement", "Representation"))
                    return alignment;
        curve = curve[curve.isA("IfcOffsetCurve") ? "BasisCurve" : "BaseCurve"].findInstance();
    }
    return {};
}

Transform readParent(Reader& reader, const Instance& placement) {
    const Instance parent = placement["PlacementRelTo"].optionalInstance();
    if (parent.isA("IfcObjectPlacement")) return readObjectPlacement(reader, parent);
    return readObjectPlacement(reader, alignmentWith(curveOf(placement))["ObjectPlacement"].optionalInstance());
}

Transform readAlongCurve(Reader& reader, const Instance& placement) {
    if (!placement["Distance"].isSet()) return readFrame(reader, placement["RelativePlacement"].instance());
    if (!curveOf(placement)) throw faulty(placement, Text("This linear placement has no curve."));
    const Instance cant = placement["Inclinating"].optionalInstance();
    const Spot spot = readSpot(reader, placement["Distance"].instance(), curveOf(placement), cant);
    Transform frame = cant ? spot.pose.frame() : spot.pose.plumbFrame();
    frame.translation() = spot.point;
    const Instance orientation = placement["Orientation"].optionalInstance();
    const Vector3 up = ifc::readDirectionOr(orientation["VerticalAxisDirection"], Vector3::UnitZ());
    const Vector3 left = ifc::readDirectionOr(orientation["LateralAxisDirection"], Vector3::UnitY());
    return frame * ifc::frameAt(Vector3::Zero(), up, left.cross(up));
}

/// Programs give it in the world frame or in the parent's.
void compareWithCartesian(Reader& reader, const Instance& placement, const Transform& parent, const Transform& local) {
    constexpr double rounding = 0.01;
    const Vector3 given = reader.frame(placement["CartesianPosition"]).translation();
    const double apart = std::min((given - local.translation()).norm(), (given - parent * local.translation()).norm());
    if (apart > rounding)
        reader.note(
            Severity::Warning, placement,
            Text("This placement's Cartesian position lies %1 m from its place on the alignment, where it is drawn.")
                .arg(apart),
            Text("Check which of the two the designer meant."));
}

} // namespace

Vector3 readPointByDistance(Reader& reader, const Instance& point) {
    return readSpot(reader, point).point;
}

Eigen::Quaterniond readTurn(const Instance& placement, const Pose& pose) {
    const Eigen::Matrix3d toCurve = pose.frame().linear().transpose();
    Vector3 axis = ifc::readDirectionOr(placement["Axis"], Vector3::UnitZ());
    Vector3 reference = ifc::readDirectionOr(placement["RefDirection"], pose.tangent);
    // The standard counts both from the curve's frame. Programs that keep x along the curve count from the world's.
    constexpr double alongCurve = 0.9999;
    const Vector3 level = pose.plumbFrame().linear().col(0);
    if (std::max(reference.dot(pose.tangent), reference.dot(level)) > alongCurve) {
        reference = toCurve * reference;
        if (placement["Axis"].isSet()) axis = toCurve * axis;
    }
    return Eigen::Quaterniond(ifc::frameAt(Vector3::Zero(), axis, reference).linear());
}

Transform readLinearFrame(Reader& reader, const Instance& placement) {
    const Instance location = placement["Location"].instance();
    const Reader::Visit visit(reader, location);
    const Spot spot = readSpot(reader, location);
    Transform frame = spot.pose.frame() * readTurn(placement, spot.pose);
    frame.translation() = spot.point;
    return frame;
}

Transform readLinearPlacement(Reader& reader, const Instance& placement) {
    const Transform parent = readParent(reader, placement);
    if (!placement["CartesianPosition"].isSet()) return parent * readAlongCurve(reader, placement);
    Transform local = Transform::Identity();
    if (reader.attempt(placement, [&] { local = readAlongCurve(reader, placement); })) {
        compareWithCartesian(reader, placement, parent, local);
        return parent * local;
    }
    reader.note(Severity::Warning, placement, Text("The product is drawn at the Cartesian position of this placement."),
                Text("Correct the alignment."));
    return parent * reader.frame(placement["CartesianPosition"]);
}

} // namespace soffit::geometry
