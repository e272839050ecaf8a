#include "core/geometry/structural/supports.h"

#include "core/geometry/structural/sites.h"

namespace soffit::geometry {
namespace {

using Lines = std::vector<std::vector<Vector3>>;

struct Restraints {
    int translations = 0;
    int rotations = 0;
    int springs = 0;
};

/// Each kind of condition has a name, three translations, and then its rotations. In IFC2X3, -1 means rigid.
Restraints readRestraints(const Instance& condition) {
    Restraints restraints;
    for (int index = 0; const Value value : condition.arguments().items()) {
        const double stiffness = value.findNumber().value_or(0);
        const bool isRigid = value.enumeration() == "T" || stiffness < 0;
        if (index >= 1 && index <= 3) restraints.translations += int{isRigid};
        if (index >= 4 && index <= 6) restraints.rotations += int{isRigid};
        restraints.springs += int{stiffness > 0};
        ++index;
    }
    return restraints;
}

std::vector<Vector3> squareAt(double z) {
    return {{-0.5, -0.5, z}, {0.5, -0.5, z}, {0.5, 0.5, z}, {-0.5, 0.5, z}, {-0.5, -0.5, z}};
}

/// About one unit large, below the origin.
Lines symbolFor(const Restraints& restraints) {
    Lines lines{squareAt(-1)};
    if (restraints.translations + restraints.rotations == 0) {
        lines.push_back(
            {{0, 0, 0}, {0.3, 0, -0.125}, {-0.3, 0, -0.375}, {0.3, 0, -0.625}, {-0.3, 0, -0.875}, {0, 0, -1}});
        return lines;
    }
    const bool isClamped = restraints.rotations == 3;
    for (const Vector3& corner : squareAt(-1))
        lines.push_back({corner, isClamped ? Vector3(corner.x(), corner.y(), 0) : Vector3::Zero()});
    if (isClamped) lines.push_back(squareAt(0));
    if (restraints.translations < 3) lines.push_back(squareAt(-1.25));
    return lines;
}

} // namespace

bool holdsAnything(const Instance& condition) {
    const Restraints restraints = readRestraints(condition);
    return restraints.translations + restraints.rotations + restraints.springs > 0;
}

Lines readSupportLines(Reader& reader, const Instance& connection) {
    constexpr int stepsAlongEdge = 4;
    const Sites sites = readSites(reader, connection, connection);
    if (sites.empty()) throw faulty(connection, Text("This support has no vertex, edge or face to stand at."));
    std::vector<Vector3> places;
    places.reserve(sites.points.size());
    for (const Transform& point : sites.points)
        places.emplace_back(point.translation());
    for (const Sites::Edge& edge : sites.edges)
        for (int i = 0; i <= stepsAlongEdge; ++i)
            places.push_back(edge.route.at(edge.route.last() * i / stepsAlongEdge).point);
    for (const Sites::Face& face : sites.faces)
        places.insert(places.end(), face.outline.begin(), face.outline.end());

    const double size = typicalEdgeLength(reader) / 12;
    const Lines symbol = symbolFor(readRestraints(connection["AppliedCondition"].instance()));
    Lines lines;
    for (const Vector3& place : places)
        for (const std::vector<Vector3>& line : symbol)
            for (Vector3& point : lines.emplace_back(line))
                point = place + size * point;
    return lines;
}

} // namespace soffit::geometry
