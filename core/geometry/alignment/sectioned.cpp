#include "core/geometry/alignment/sectioned.h"

#include "core/geometry/alignment/corridor.h"
#include "core/geometry/alignment/cross_profiles.h"
#include "core/geometry/alignment/linear_placements.h"
#include "core/geometry/alignment/routes.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/reading/profiles.h"

namespace soffit::geometry {
namespace {

struct Position {
    Mark mark;
    /// Against the route's frame.
    Eigen::Quaterniond turn = Eigen::Quaterniond::Identity();
};

enum class Stance {
    Plumb,
    SquareToRoute,
    /// For hangers and stays, which programs model by offsets alone. Square to the route, they would be ribbons.
    SquareToOwnPath
};

Position readPosition(Reader& reader, const Instance& position, const Instance& directrix, const Route& route) {
    if (!position.isA("IfcAxis2PlacementLinear")) return {readMark(reader, position, directrix, route)};
    const Mark mark = readMark(reader, position["Location"].instance(), directrix, route);
    Eigen::Quaterniond turn = readTurn(position, route.at(mark.distance));
    // One sentence of the standard makes RefDirection the section's x, and not its normal.
    if (const Vector3 normal = turn * Vector3::UnitX(); std::abs(normal.x()) < 0.1)
        turn = turn * Eigen::AngleAxisd(-fullTurn / 4, Vector3::UnitZ());
    return {mark, turn};
}

Stance stanceOf(const Instance& item, std::span<const Position> positions) {
    if (item["FixedAxisVertical"].booleanOr(false)) return Stance::Plumb;
    for (std::size_t i = 1; i < positions.size() && item["FixedAxisVertical"].isSet(); ++i) {
        const Mark& from = positions[i - 1].mark;
        const Mark& to = positions[i].mark;
        const double sideways = (to.offset - from.offset).tail<2>().norm();
        const bool isStep =
            to.distance == from.distance && positions.front().mark.distance != positions.back().mark.distance;
        if (!isStep && sideways > std::abs(to.distance - from.distance) / 2) return Stance::SquareToOwnPath;
    }
    return Stance::SquareToRoute;
}

/// `sense` is -1 if the sections come in the order of falling distances.
Reach reachBetween(const std::shared_ptr<const Route>& route, const Position& from, const Position& to, Stance stance,
                   double sense) {
    const auto pointAt = [route, from, to](double share) {
        const Mark mark = from.mark.towards(to.mark, share);
        return mark.pointBeside(route->at(mark.distance));
    };
    const auto frameAt = [=](double share) {
        const Mark mark = from.mark.towards(to.mark, share);
        const Pose pose = route->at(mark.distance);
        const Eigen::Matrix3d axes =
            (stance == Stance::Plumb ? pose.plumbFrame() : pose.frame()).linear() * from.turn.slerp(share, to.turn);
        Vector3 normal = axes.col(0);
        if (stance == Stance::SquareToOwnPath)
            if (const Vector3 along = pointAt(share + 1e-4) - pointAt(share - 1e-4); !along.isZero(0))
                normal = sense * along.normalized();
        return ifc::frameAt(mark.pointBeside(pose), normal, axes.col(1));
    };
    return {from.mark.distance, to.mark.distance, frameAt};
}

/// Some programs draw a section where it stands on a route along x: in the plane of y and z.
bool standsInSpace(const Profile& profile) {
    Box3 box;
    for (const Segment& segment : profile.front().outer)
        box.extend(segment.start()).extend(segment.end());
    return box.sizes().x() < samePoint && box.sizes().z() > samePoint;
}

std::vector<Profile> readSections(Reader& reader, const Instance& item, std::span<const Instance> profiles) {
    std::vector<Profile> sections;
    bool wereTurned = false;
    for (const Instance& profile : profiles) {
        Profile& section = sections.emplace_back(readProfile(reader, profile));
        if (!standsInSpace(section)) continue;
        section = transformed(std::move(section),
                              ifc::frameAt(Vector3::Zero(), Vector3::UnitX(), Vector3::UnitY()).inverse());
        wereTurned = true;
    }
    if (wereTurned)
        reader.note(Severity::Warning, item,
                    Text("The sections of this shape are given in y and z, which are taken as left and up."),
                    Text("Export the model again with profiles in x and y."));
    return sections;
}

/// Each strip matches its own two sections, which may have different points from the others.
Mesh surfaceMesh(Reader& reader, const Route& route, std::span<const Instance> profiles,
                 std::span<const Profile> sections, std::span<const Reach> reaches) {
    Mesh mesh;
    for (std::size_t i = 0; i < reaches.size(); ++i) {
        const auto tagged = readMatchedByTags(reader, profiles[i], profiles[i + 1]);
        const std::span<const Profile> ends = tagged ? std::span<const Profile>(*tagged) : sections.subspan(i, 2);
        append(mesh, meshOf(Corridor{{ends[0], ends[1]}, {reaches[i]}, route.joints()}, reader.fineness()));
        checkVertexCount(mesh.vertices.size());
    }
    weld(mesh, samePoint);
    // Roads face up.
    double upward = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        upward += (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]).z();
    if (upward < 0) flip(mesh);
    return mesh;
}

} // namespace

Form readSectioned(Reader& reader, const Instance& item) {
    const Instance directrix = item["Directrix"].instance();
    const Route route = readRoute(reader, directrix);
    std::vector<Position> positions;
    for (const Value position : item["CrossSectionPositions"].items())
        positions.push_back(readPosition(reader, position.instance(), directrix, route));
    std::vector<Instance> profiles;
    for (const Value profile : item["CrossSections"].items())
        profiles.push_back(profile.instance());
    if (profiles.size() < 2 || profiles.size() != positions.size())
        throw faulty(item, Text("This shape needs two or more sections, and a position for each."));
    const double first = positions.front().mark.distance;
    const double last = positions.back().mark.distance;
    checkWithin(reader, item, route, first);
    checkWithin(reader, item, route, last);

    const Stance stance = stanceOf(item, positions);
    const double sense = last < first ? -1 : 1;
    const auto sharedRoute = std::make_shared<const Route>(route);
    std::vector<Reach> reaches;
    for (std::size_t i = 1; i < positions.size(); ++i)
        reaches.push_back(reachBetween(sharedRoute, positions[i - 1], positions[i], stance, sense));
    if (stance != Stance::SquareToOwnPath) {
        if (first == last) throw faulty(item, Text("The path of this sweep has no length."));
        if (std::ranges::any_of(reaches,
                                [&](const Reach& reach) { return sense * (reach.to - reach.from) < -samePoint; }))
            reader.note(Severity::Error, item,
                        Text("The sections of this shape are not in the order of their distances, so it folds over."),
                        Text("Correct it, or export the model again from its source."));
    }
    std::vector<Profile> sections = readSections(reader, item, profiles);
    if (item.isA("IfcSectionedSurface")) return {surfaceMesh(reader, route, profiles, sections, reaches)};
    return {Corridor{std::move(sections), std::move(reaches), route.joints()}};
}

} // namespace soffit::geometry
