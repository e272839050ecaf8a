#include "core/geometry/meshing/sweeps.h"

#include "core/geometry/limits.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/outline.h"
#include "core/geometry/meshing/repair.h"
#include "core/geometry/meshing/sampling.h"
#include "core/geometry/meshing/skin.h"
#include "core/ifc/placements.h"

namespace soffit::geometry {
namespace {

Skin::Ends endsFor(const Region& region, bool isRing = false) {
    return region.open ? Skin::Ends::Sheet : isRing ? Skin::Ends::Ring : Skin::Ends::Capped;
}

void checkAlike(const Profile& a, const Profile& b) {
    if (a.size() != b.size())
        throw unbuildable(Text("The sections of this shape differ in their number of parts or holes."));
}

double reachFromAxis(const Revolution& revolution, std::span<const Polygon> outlines) {
    double reach = 0;
    for (const Polygon& outline : outlines)
        for (const Vector2& point : outline.items)
            reach =
                std::max(reach, (Vector3(point.x(), point.y(), 0) - revolution.origin).cross(revolution.axis).norm());
    return reach;
}

Mesh revolve(const Revolution& revolution, std::size_t index, const Fineness& fineness) {
    const Region& region = revolution.profile[index];
    const std::vector<Polygon> outlines =
        revolution.endProfile ? matchedOutlines(std::array{&region, &(*revolution.endProfile)[index]}, fineness)
                              : std::vector{outlineOf(region, fineness)};
    const double reach = reachFromAxis(revolution, outlines);
    Segment path = fullEllipse(reach, reach);
    path.to = revolution.angle;
    std::vector<double> angles = chordEnds(path, fineness);
    const bool isRing = std::abs(revolution.angle) >= fullTurn && !revolution.endProfile && !region.open;
    if (isRing) angles.pop_back();
    Skin skin(angles.size());
    Polygon outline = outlines.front();
    for (const double angle : angles) {
        for (std::size_t i = 0; revolution.endProfile && i < outline.items.size(); ++i)
            outline.items[i] = outlines[0].items[i] + angle / path.to * (outlines[1].items[i] - outlines[0].items[i]);
        skin.addRing(outline, Eigen::Translation3d(revolution.origin) * Eigen::AngleAxisd(angle, revolution.axis) *
                                  Eigen::Translation3d(-revolution.origin));
    }
    Mesh mesh = std::move(skin).finish(endsFor(region, isRing));
    // Points on the axis stand once in every ring.
    weld(mesh, samePoint);
    repair(mesh, region.open ? Meant::Surface : Meant::Solid);
    return mesh;
}

/// Turns a vector that is square to `from` by the least rotation that takes `from` to `to`.
Vector3 carried(const Vector3& vector, const Vector3& from, const Vector3& to) {
    const Vector3 bisector = from + to;
    if (bisector.squaredNorm() < 1e-12) return vector;
    return vector - 2 * vector.dot(bisector) / bisector.squaredNorm() * bisector;
}

/// The section that arrives at a station, projected on the plane that halves the corner.
Transform mitredFrame(const Station& station, const Vector3& x) {
    Transform frame = ifc::frameAt(station.point, station.in, x);
    const Vector3 bisector = station.in + station.out;
    // The mitre of a hairpin would be a long spike.
    constexpr double sharpest = 0.03;
    if (bisector.dot(station.in) < sharpest) return frame;
    for (int axis = 0; axis < 2; ++axis)
        frame.linear().col(axis) -= station.in * frame.linear().col(axis).dot(bisector) / bisector.dot(station.in);
    return frame;
}

std::vector<Transform> framesAlong(const Sweep& sweep, std::span<const Station> stations) {
    std::vector<Transform> frames;
    frames.reserve(stations.size());
    Vector3 tangent = stations.front().in;
    Vector3 x = tangent.unitOrthogonal();
    for (const Station& station : stations) {
        x = carried(x, tangent, station.in);
        if (sweep.reference) {
            const Vector3 y = station.in.cross(sweep.reference(station.point, station.in));
            if (y.squaredNorm() > 1e-12) x = y.cross(station.in).normalized();
        }
        frames.push_back(mitredFrame(station, x));
        x = carried(x, station.in, station.out);
        tangent = station.out;
    }
    return frames;
}

/// The frames of a path that comes back to its start, if the section comes back the same way up.
std::optional<std::vector<Transform>> framesAround(const Sweep& sweep, std::vector<Station> stations) {
    if (stations.size() < 4 || (stations.back().point - stations.front().point).norm() > 10 * samePoint) return {};
    stations.front().in = stations.back().in;
    stations.back().out = stations.front().out;
    std::vector<Transform> frames = framesAlong(sweep, stations);
    if (!frames.front().linear().isApprox(frames.back().linear(), 1e-6)) return {};
    frames.pop_back();
    return frames;
}

} // namespace

Mesh meshOf(const Extrusion& extrusion, const Fineness& fineness) {
    Mesh mesh;
    for (const Region& region : extrusion.profile) {
        const Polygon outline = outlineOf(region, fineness);
        Skin skin(2);
        skin.addRing(outline, Transform::Identity());
        skin.addRing(outline, Transform(Eigen::Translation3d(extrusion.along)));
        append(mesh, std::move(skin).finish(endsFor(region)));
    }
    return mesh;
}

Mesh meshOf(const Revolution& revolution, const Fineness& fineness) {
    if (revolution.endProfile) checkAlike(revolution.profile, *revolution.endProfile);
    Mesh mesh;
    for (std::size_t index = 0; index < revolution.profile.size(); ++index)
        append(mesh, revolve(revolution, index, fineness));
    return mesh;
}

Mesh meshOf(const Sweep& sweep, const Fineness& fineness) {
    const std::vector<Station> stations = stationsAlong(sweep.directrix, fineness);
    if (stations.size() < 2) throw unbuildable(Text("The path of this sweep has no length."));
    Mesh mesh;
    for (const Region& region : sweep.profile) {
        const auto ring = region.open ? std::nullopt : framesAround(sweep, stations);
        const std::vector<Transform> frames = ring ? *ring : framesAlong(sweep, stations);
        const Polygon outline = outlineOf(region, fineness);
        Skin skin(frames.size());
        if (sweep.reference) skin.setMayWarp();
        for (const Transform& frame : frames)
            skin.addRing(outline, frame);
        append(mesh, std::move(skin).finish(endsFor(region, ring.has_value())));
    }
    return mesh;
}

Mesh meshOf(const Loft& loft, const Fineness& fineness) {
    if (loft.sections.size() < 2) throw unbuildable(Text("This shape has fewer than two sections."));
    Mesh mesh;
    for (std::size_t index = 0; index < loft.sections.front().profile.size(); ++index) {
        std::vector<const Region*> regions;
        for (const PlacedProfile& section : loft.sections) {
            checkAlike(section.profile, loft.sections.front().profile);
            regions.push_back(&section.profile[index]);
        }
        const std::vector<Polygon> outlines = matchedOutlines(regions, fineness);
        Skin skin(outlines.size());
        skin.setMayWarp();
        for (std::size_t i = 0; i < outlines.size(); ++i)
            skin.addRing(outlines[i], loft.sections[i].placement);
        Mesh part = std::move(skin).finish(endsFor(*regions.front()));
        // An edge may shrink to nothing in some sections.
        weld(part, samePoint);
        append(mesh, std::move(part));
    }
    return mesh;
}

} // namespace soffit::geometry
