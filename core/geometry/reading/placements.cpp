#include "core/geometry/reading/placements.h"

#include "core/geometry/alignment/grid_placements.h"
#include "core/geometry/alignment/linear_placements.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/surfaces.h"

namespace soffit::geometry {
namespace {

Vector3 readVertex(Reader& reader, const Instance& vertex) {
    return reader.point(vertex["VertexGeometry"]);
}

/// Only parents are remembered, since many products share them.
Transform readParent(Reader& reader, const Instance& placement) {
    if (!placement) return Transform::Identity();
    if (const auto known = reader.placements().find(placement.id())) return *known;
    const std::size_t problemsBefore = reader.problems().size();
    Transform toWorld = readObjectPlacement(reader, placement);
    // Each product must hear of a problem for itself.
    if (reader.problems().size() == problemsBefore)
        reader.placements().insert(placement.id(), std::make_shared<Transform>(toWorld), 1);
    return toWorld;
}

Transform readLocalPlacement(Reader& reader, const Instance& placement) {
    return readParent(reader, placement["PlacementRelTo"].optionalInstance()) *
           reader.frame(placement["RelativePlacement"]);
}

Transform readAxisPlacement(Reader& reader, const Instance& placement) {
    return ifc::frameAt(reader.point(placement["Location"]), ifc::readDirectionOr(placement["Axis"], Vector3::UnitZ()),
                        ifc::readDirectionOr(placement["RefDirection"], Vector3::UnitX()));
}

constexpr Translation<Vector3> points[]{
    {"IfcPointOnCurve", readPointOnCurve},
    {"IfcPointOnSurface", readPointOnSurface},
    {"IfcVertexPoint", readVertex},
    {"IfcPointByDistanceExpression", readPointByDistance},
};

constexpr Translation<Transform> frames[]{
    {"IfcAxis2Placement3D", readAxisPlacement},
    {"IfcAxis2Placement2D", readAxisPlacement},
    {"IfcAxis1Placement", readAxisPlacement},
    {"IfcAxis2PlacementLinear", readLinearFrame},
};

constexpr Translation<Transform> objectPlacements[]{
    {"IfcLocalPlacement", readLocalPlacement},
    {"IfcLinearPlacement", readLinearPlacement},
    {"IfcGridPlacement", readGridPlacement},
};

} // namespace

Vector3 readPoint(Reader& reader, const Instance& point) {
    return point.isA("IfcCartesianPoint") ? ifc::readPoint(point, reader.units()) : translate(points, reader, point);
}

Transform readFrame(Reader& reader, const Instance& placement) {
    return translate(frames, reader, placement);
}

Transform readObjectPlacement(Reader& reader, const Instance& placement) {
    return placement ? translate(objectPlacements, reader, placement) : Transform::Identity();
}

} // namespace soffit::geometry
