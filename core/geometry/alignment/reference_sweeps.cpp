#include "core/geometry/alignment/reference_sweeps.h"

#include "core/base/strings.h"
#include "core/geometry/alignment/design_parameters.h"
#include "core/geometry/alignment/routes.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/profiles.h"

namespace soffit::geometry {
namespace {

/// The standard turns a profile's x to the reference. Along segments of an alignment, Constructivity means its y,
/// and has x point to the right.
bool hasReferenceAsY(const Instance& solid) {
    return solid["Directrix"].instance().isA("IfcCurveSegment2D") &&
           containsIgnoringCase(solid.store().headerStatement("FILE_NAME"), "Constructivity");
}

Form sweptAlong(Reader& reader, const Instance& solid, const Route& route, const Reach& reach) {
    if (std::abs(reach.to - reach.from) < samePoint) throw faulty(solid, Text("The path of this sweep has no length."));
    checkWithin(reader, solid, route, reach.from);
    checkWithin(reader, solid, route, reach.to);
    const Profile profile = readProfile(reader, solid["SweptArea"].instance());
    return {Corridor{{profile, profile}, {reach}, route.joints()}, reader.frame(solid["Position"])};
}

} // namespace

Form readFixedReferenceSweep(Reader& reader, const Instance& solid) {
    const Vector3 reference = ifc::readDirection(solid["FixedReference"]);
    const Instance directrix = solid["Directrix"].instance();
    if (!isAlignmentCurve(directrix)) {
        const bool isY = hasReferenceAsY(solid);
        const auto towardsX = [reference, isY](const Vector3&, const Vector3& tangent) {
            return isY ? reference.cross(tangent) : reference;
        };
        Profile profile = readProfile(reader, solid["SweptArea"].instance());
        if (isY) profile = transformed(std::move(profile), Transform(Eigen::Scaling(-1.0, 1.0, 1.0)));
        return {Sweep{std::move(profile), readDirectrix(reader, solid), towardsX}, reader.frame(solid["Position"])};
    }
    const Route route = readRoute(reader, directrix);
    const double from = reader.lengthOr(solid["StartParam"], route.first());
    const double to = reader.lengthOr(solid["EndParam"], route.last());
    const bool leans = solid.isA("IfcDirectrixDerivedReferenceSweptAreaSolid");
    const auto frameAt = [=, firstLean = route.at(route.first()).lean](double share) {
        const Pose pose = route.at(std::lerp(from, to, share));
        return ifc::frameAt(pose.point, pose.tangent,
                            Eigen::AngleAxisd(leans ? firstLean - pose.lean : 0, pose.tangent) * reference);
    };
    return sweptAlong(reader, solid, route, {from, to, frameAt});
}

Form readInclinedSweep(Reader& reader, const Instance& solid) {
    const Instance directrix = solid["Directrix"].instance();
    const Route route = canted(readRoute(reader, directrix), readCantLayout(reader, solid["Inclinating"].instance()));
    const auto markOr = [&](const char* name, double distance) {
        Mark mark = solid[name].isSet() ? readMark(reader, solid[name].instance(), directrix, route) : Mark{distance};
        mark.plumb = false;
        return mark;
    };
    const Mark from = markOr("StartDistance", route.first());
    const Mark to = markOr("EndDistance", route.last());
    const auto frameAt = [=, isPlumb = solid["FixedAxisVertical"].booleanOr(false)](double share) {
        const Mark mark = from.towards(to, share);
        const Pose pose = route.at(mark.distance);
        return ifc::frameAt(mark.pointBeside(pose), isPlumb ? Vector3(pose.plumbFrame().linear().col(0)) : pose.tangent,
                            pose.frame().linear().col(1));
    };
    return sweptAlong(reader, solid, route, {from.distance, to.distance, frameAt});
}

} // namespace soffit::geometry
