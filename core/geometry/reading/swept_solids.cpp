#include "core/geometry/reading/swept_solids.h"

#include "core/geometry/forms/chart.h"
#include "core/geometry/limits.h"
#include "core/geometry/meshing/outline.h"
#include "core/geometry/meshing/sampling.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/profiles.h"
#include "core/geometry/reading/surfaces.h"

namespace soffit::geometry {
namespace {

Profile profileIn(Reader& reader, const Value& reference) {
    return readProfile(reader, reference.instance());
}

Curve withFillets(const Curve& path, double radius) {
    if (path.empty() || !std::ranges::all_of(path, &Segment::isStraight)) return path;
    std::vector<Vector3> corners = pointsAlong(path, {});
    const bool closed = corners.size() > 3 && corners.back() == corners.front();
    if (closed) corners.pop_back();
    return filleted(corners, std::vector(corners.size(), radius), closed);
}

/// A profile part of the way from one to another.
Profile blend(const Profile& from, const Profile& to, double share, const Fineness& fineness) {
    if (from.size() != to.size())
        throw unbuildable(Text("The sections of this shape differ in their number of parts or holes."));
    Profile blended;
    for (std::size_t region = 0; region < from.size(); ++region) {
        const std::vector<Polygon> outlines = matchedOutlines(std::array{&from[region], &to[region]}, fineness);
        blended.push_back({.open = from[region].open});
        for (std::size_t loop = 0; loop < outlines[0].size(); ++loop) {
            std::vector<Vector3> points;
            for (std::size_t i = 0; i < outlines[0][loop].size(); ++i) {
                const Vector2 point = (1 - share) * outlines[0][loop][i] + share * outlines[1][loop][i];
                points.emplace_back(point.x(), point.y(), 0);
            }
            if (!from[region].open) points.push_back(points.front());
            (loop == 0 ? blended.back().outer : blended.back().holes.emplace_back()) = polyline(points);
        }
    }
    return blended;
}

/// The sections between two given ones, at the stations of the spine. Each end's section is carried along the spine,
/// and the two are blended.
void followSpine(const Curve& spine, const PlacedProfile& from, const PlacedProfile& to, const Fineness& fineness,
                 std::vector<PlacedProfile>& sections) {
    const std::vector<Station> stations = stationsAlong(between(spine, spanNearest(spine, from.placement.translation()),
                                                                spanNearest(spine, to.placement.translation())),
                                                        fineness);
    if (stations.size() < 3) return;
    std::vector<Eigen::Quaterniond> turns{Eigen::Quaterniond::Identity()};
    std::vector<double> lengths{0};
    Vector3 tangent = stations.front().out;
    for (std::size_t i = 1; i < stations.size(); ++i) {
        const Vector3 next = (stations[i].in + stations[i].out).normalized();
        const Vector3 axis = tangent.cross(next);
        turns.push_back(Eigen::Quaterniond(1 + tangent.dot(next), axis.x(), axis.y(), axis.z()).normalized() *
                        turns.back());
        lengths.push_back(lengths.back() + (stations[i].point - stations[i - 1].point).norm());
        tangent = next;
    }
    const Eigen::Quaterniond startTurn(from.placement.linear());
    const Eigen::Quaterniond endTurn = turns.back().inverse() * Eigen::Quaterniond(to.placement.linear());
    const Vector3 startOffset = from.placement.translation() - stations.front().point;
    const Vector3 endOffset = turns.back().inverse() * (to.placement.translation() - stations.back().point);
    for (std::size_t i = 1; i + 1 < stations.size(); ++i) {
        const double share = lengths[i] / lengths.back();
        const Vector3 origin = stations[i].point + turns[i] * (startOffset + share * (endOffset - startOffset));
        Transform placement(Eigen::Translation3d(origin) * (turns[i] * startTurn.slerp(share, endTurn)));
        // A mitre is wider than the section, across the corner.
        const Vector3 across = (stations[i].out - stations[i].in).normalized();
        const double widening = 2 / std::max((stations[i].in + stations[i].out).norm(), 0.2) - 1;
        placement.linear() += widening * across * (across.transpose() * placement.linear());
        sections.push_back({blend(from.profile, to.profile, share, fineness), placement});
        checkVertexCount(sections.size() * sections.back().profile.front().outer.size());
    }
}

} // namespace

Form readExtrusion(Reader& reader, const Instance& solid) {
    Profile profile = profileIn(reader, solid["SweptArea"]);
    const Vector3 along = ifc::readDirection(solid["ExtrudedDirection"]) * reader.length(solid["Depth"]);
    if (along.norm() < samePoint) throw solid["Depth"].refusal(Text("a positive length"));
    if (std::abs(along.z()) < 1e-9 * along.norm())
        throw solid["ExtrudedDirection"].refusal(Text("a direction out of the profile's plane"));
    const Transform position = reader.frame(solid["Position"]);
    if (!solid.isA("IfcExtrudedAreaSolidTapered")) return {Extrusion{std::move(profile), along}, position};
    return {Loft{{{std::move(profile)},
                  {profileIn(reader, solid["EndSweptArea"]), Transform(Eigen::Translation3d(along))}}},
            position};
}

Form readRevolution(Reader& reader, const Instance& solid) {
    const Transform axis = reader.frame(solid["Axis"]);
    double angle = reader.angle(solid["Angle"]);
    // More than a turn, in a file that declares radians, can only be degrees.
    if (std::abs(angle) > 1.01 * fullTurn && reader.units().angle() == 1) angle *= fullTurn / 360;
    if (std::abs(angle) < 1e-9) throw solid["Angle"].refusal(Text("an angle other than zero"));
    if (std::abs(angle) > fullTurn * (1 - 1e-5)) angle = std::copysign(fullTurn, angle);
    Revolution revolution{profileIn(reader, solid["SweptArea"]), axis.translation(), axis.linear().col(2), angle};
    if (solid.isA("IfcRevolvedAreaSolidTapered")) revolution.endProfile = profileIn(reader, solid["EndSweptArea"]);
    return {std::move(revolution), reader.frame(solid["Position"])};
}

Form readSweptDisk(Reader& reader, const Instance& solid) {
    const double radius = reader.positiveLength(solid["Radius"]);
    const double inner = reader.lengthOr(solid["InnerRadius"], 0);
    if (inner >= radius) throw solid["InnerRadius"].refusal(Text("less than the radius"));
    Sweep sweep{{{{fullEllipse(radius, radius)}}}, readDirectrix(reader, solid)};
    if (inner > 0) sweep.profile.front().holes.push_back({fullEllipse(inner, inner)});
    if (const double fillet = reader.lengthOr(solid["FilletRadius"], 0); fillet > 0)
        sweep.directrix = withFillets(sweep.directrix, fillet);
    return {std::move(sweep)};
}

Form readSurfaceCurveSweep(Reader& reader, const Instance& solid) {
    const auto chart = std::make_shared<const Chart>(readSurface(reader, solid["ReferenceSurface"].instance()));
    const auto normal = [chart](const Vector3& point, const Vector3& tangent) {
        const auto* extruded = std::get_if<ExtrudedCurve>(&chart->surface().basis);
        if (extruded == nullptr) return chart->normalAt(chart->parametersOf(point));
        // At a corner of the surface, the side that the directrix arrives on counts.
        constexpr double justBefore = 1e-3;
        const Vector3 rough = chart->normalAt(chart->parametersOf(point - justBefore * tangent));
        const Vector3 exact = tangent.cross(chart->surface().placement.linear() * extruded->direction);
        return exact.norm() < 1e-3 ? rough : exact.dot(rough) < 0 ? Vector3(-exact) : exact;
    };
    return {Sweep{profileIn(reader, solid["SweptArea"]), readDirectrix(reader, solid), normal},
            reader.frame(solid["Position"])};
}

Form readSectionedSpine(Reader& reader, const Instance& spine) {
    const Curve curve = readCurve(reader, spine["SpineCurve"].instance());
    step::Items positions = spine["CrossSectionPositions"].items();
    if (positions.size() != spine["CrossSections"].items().size())
        throw spine["CrossSectionPositions"].refusal(Text("one for each cross section"));
    Loft loft;
    for (const Value profile : spine["CrossSections"].items()) {
        PlacedProfile section{profileIn(reader, profile), reader.frame(*positions)};
        if (!loft.sections.empty())
            followSpine(curve, PlacedProfile(loft.sections.back()), section, reader.fineness(), loft.sections);
        loft.sections.push_back(std::move(section));
        ++positions;
    }
    return {std::move(loft)};
}

} // namespace soffit::geometry
