#include "core/geometry/reading/swept_solids.h"
#include "core/geometry/reading/trimming.h"

#include "core/geometry/forms/chart.h"
#include "core/geometry/limits.h"
#include "core/geometry/meshing/sampling.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/profiles.h"
#include "core/geometry/reading/surfaces.h"

namespace soffit::geometry {
namespace {

Profile profileIn(Reader& reader, const Value& reference) {
    return readProfile(reader, reference.instance());
}

Vector3 extrudedDirection(Reader& reader, const Instance& solid, const Transform& position) {
    Vector3 direction = ifc::readDirection(solid["ExtrudedDirection"]);
    if (std::abs(direction.z()) > 1e-9) return direction;
    // Some programs give the direction outside the solid's Position instead of inside it.
    direction = position.linear().transpose() * direction;
    if (std::abs(direction.z()) < 0.99)
        throw solid["ExtrudedDirection"].refusal(Text("a direction out of the profile's plane"));
    reader.note(
        Severity::Warning, solid,
        Text("This extrusion's direction lies in its profile's plane, so it is extruded square to the profile."),
        Text("Check its thickness, or export the model again from its source."));
    return direction;
}

/// By the schema, 0 to 1 is a polyline's first segment. Some programs write it and mean all, so the rest is shown too.
Form withRestOfPolyline(Reader& reader, const Instance& solid, Form swept) {
    const Instance directrix = solid["Directrix"].instance();
    const std::size_t points = directrix["Points"].items().size();
    if (points <= 2 || solid["StartParam"].numberOr(0) != 0 || solid["EndParam"].numberOr(0) != 1) return swept;
    reader.note(Severity::Warning, solid,
                Text("As exported, this bar covers only the first of %1 segments. The rest is drawn as a line, and is "
                     "missing from the volume.")
                    .arg(points - 1),
                Text("If the whole bar is meant, export it without StartParam and EndParam, or as a B-rep."));
    Group group;
    group.members.push_back(std::move(swept));
    group.members.push_back({Wires{{readCurve(reader, directrix)}}});
    return {std::move(group)};
}

/// The part of a loop on the side of a plane to which `side` points.
Curve clipped(std::span<const Vector3> loop, const Vector3& origin, const Vector3& side) {
    std::vector<Vector3> kept;
    for (const Vector3* before = &loop.back(); const Vector3& point : loop) {
        const double from = (*before - origin).dot(side);
        const double to = (point - origin).dot(side);
        if (from * to < 0) kept.emplace_back(*before + from / (from - to) * (point - *before));
        if (to >= 0) kept.push_back(point);
        before = &point;
    }
    if (!kept.empty()) kept.push_back(kept.front());
    return polyline(kept);
}

/// A profile that crosses its axis sweeps through itself. Programs write one for a ball or a drum.
void keepToOneSide(Reader& reader, const Instance& solid, Revolution& revolution) {
    const Vector3 side = revolution.axis.cross(Vector3::UnitZ());
    for (Region& region : revolution.profile) {
        const std::vector<Vector3> loop = pointsAlong(region.outer, reader.fineness());
        Eigen::AlignedBox1d reach;
        for (const Vector3& point : loop)
            reach.extend(side.transpose() * (point - revolution.origin));
        if (std::min(-reach.min().value(), reach.max().value()) < 1e-3 * reach.sizes().value() || region.open) continue;
        const bool isCentred = std::abs(reach.center().value()) < 1e-3 * reach.sizes().value();
        // With both halves, half a turn already fills all of it.
        const bool fillsAll =
            std::abs(revolution.angle) > (revolution.profile.size() == 1 ? 0.49999 : 0.99999) * fullTurn;
        if (isCentred && fillsAll && region.holes.empty() && !revolution.endProfile) {
            region.outer = clipped(loop, revolution.origin, side);
            revolution.angle = fullTurn;
            reader.note(Severity::Warning, solid, Text("This profile crosses its axis, so only one half is revolved."),
                        Text("Check the shape in the program that made the model."));
        } else {
            reader.note(Severity::Error, solid, Text("This profile crosses its axis, so the solid's volume is wrong."),
                        Text("Check the shape in the program that made the model."));
        }
    }
}

Curve withFillets(const Curve& path, double radius) {
    if (path.empty() || !std::ranges::all_of(path, &Segment::isStraight)) return path;
    std::vector<Vector3> corners = pointsAlong(path, {});
    const bool closed = corners.size() > 3 && corners.back() == corners.front();
    if (closed) corners.pop_back();
    return filleted(corners, std::vector(corners.size(), radius), closed);
}

} // namespace

Form readExtrusion(Reader& reader, const Instance& solid) {
    Profile profile = profileIn(reader, solid["SweptArea"]);
    const Transform position = reader.frame(solid["Position"]);
    const Vector3 along = extrudedDirection(reader, solid, position) * reader.length(solid["Depth"]);
    if (along.norm() < samePoint) throw solid["Depth"].refusal(Text("a positive length"));
    if (!solid.isA("IfcExtrudedAreaSolidTapered")) return {Extrusion{std::move(profile), along}, position};
    return {Loft{{{std::move(profile)},
                  {profileIn(reader, solid["EndSweptArea"]), Transform(Eigen::Translation3d(along))}}},
            position};
}

Form readRevolution(Reader& reader, const Instance& solid) {
    const Transform axis = reader.frame(solid["Axis"]);
    double angle = reader.angle(solid["Angle"]);
    if (mustBeDegrees(reader, solid, angle, 1.01 * fullTurn)) angle *= fullTurn / 360;
    if (std::abs(angle) < 1e-9) throw solid["Angle"].refusal(Text("an angle other than zero"));
    if (std::abs(angle) > fullTurn * (1 - 1e-5)) angle = std::copysign(fullTurn, angle);
    Revolution revolution{profileIn(reader, solid["SweptArea"]), axis.translation(), axis.linear().col(2), angle};
    if (solid.isA("IfcRevolvedAreaSolidTapered")) revolution.endProfile = profileIn(reader, solid["EndSweptArea"]);
    keepToOneSide(reader, solid, revolution);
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
    return withRestOfPolyline(reader, solid, {std::move(sweep)});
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

} // namespace soffit::geometry
