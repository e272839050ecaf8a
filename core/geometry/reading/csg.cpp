#include "core/geometry/reading/csg.h"

#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/items.h"
#include "core/geometry/reading/surfaces.h"

#include <unordered_set>

namespace soffit::geometry {
namespace {

Profile polygonProfile(std::initializer_list<Vector3> corners) {
    std::vector<Vector3> points(corners);
    points.push_back(points.front());
    return {{polyline(points)}};
}

Transform yAsZ() {
    return ifc::frameAt(Vector3::Zero(), -Vector3::UnitY(), Vector3::UnitX());
}

/// The profile's y axis becomes the z axis of the primitive's own frame, in which textures are generated.
Form spun(Reader& reader, const Instance& primitive, Profile profile) {
    Group upright;
    upright.members.push_back({Revolution{std::move(profile), Vector3::Zero(), Vector3::UnitY()}, yAsZ()});
    return {std::move(upright), reader.frame(primitive["Position"])};
}

Profile halfDisc(double radius) {
    const Segment meridian{fullEllipse(radius, radius).basis, -fullTurn / 4, fullTurn / 4};
    return {{{meridian, {Line{meridian.end(), meridian.start()}}}}};
}

/// The endless prism on a boundary, or all of space.
Form bothHalves(const std::optional<PlacedProfile>& boundary) {
    Boolean both{Operation::Union};
    both.operands.push_back({HalfSpace{boundary}});
    both.operands.push_back({HalfSpace{boundary}, Transform(Eigen::Scaling(1.0, -1.0, -1.0))});
    return {std::move(both)};
}

/// What a cylinder, sphere or torus encloses.
Form insideOf(const Instance& source, const Surface& surface) {
    if (const auto* cylinder = std::get_if<Cylinder>(&surface.basis)) {
        Form inside = bothHalves(PlacedProfile{{{{fullEllipse(cylinder->radius, cylinder->radius)}}}});
        inside.placement = surface.placement;
        return inside;
    }
    Profile profile;
    if (const auto* sphere = std::get_if<Sphere>(&surface.basis)) profile = halfDisc(sphere->radius);
    if (const auto* torus = std::get_if<Torus>(&surface.basis))
        profile = transformed(Profile{{{fullEllipse(torus->minorRadius, torus->minorRadius)}}},
                              Transform(Eigen::Translation3d(torus->majorRadius, 0, 0)));
    if (profile.empty()) throw unsupported(source);
    return {Revolution{std::move(profile), Vector3::Zero(), Vector3::UnitY()}, surface.placement * yAsZ()};
}

Form curvedHalfSpace(const Instance& base, const Surface& surface, bool isInside) {
    if (isInside) return insideOf(base, surface);
    Boolean outside{Operation::Difference};
    outside.operands.push_back(bothHalves(std::nullopt));
    outside.operands.push_back(insideOf(base, surface));
    return {std::move(outside)};
}

Operation operationOf(const Instance& result) {
    const std::string name = result["Operator"].enumeration();
    if (name == "DIFFERENCE") return Operation::Difference;
    if (name == "UNION") return Operation::Union;
    if (name == "INTERSECTION") return Operation::Intersection;
    throw result["Operator"].refusal(Text("a union, intersection or difference"));
}

} // namespace

Form readBlock(Reader& reader, const Instance& block) {
    const double x = reader.positiveLength(block["XLength"]);
    const double y = reader.positiveLength(block["YLength"]);
    const double z = reader.positiveLength(block["ZLength"]);
    return {Extrusion{polygonProfile({{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}}), {0, 0, z}},
            reader.frame(block["Position"])};
}

Form readPyramid(Reader& reader, const Instance& pyramid) {
    const double x = reader.positiveLength(pyramid["XLength"]);
    const double y = reader.positiveLength(pyramid["YLength"]);
    const double z = reader.positiveLength(pyramid["Height"]);
    return {Mesh{.vertices = {{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}, {x / 2, y / 2, z}},
                 .triangles = {{0, 2, 1}, {0, 3, 2}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}},
                 .closed = true},
            reader.frame(pyramid["Position"])};
}

Form readCylinder(Reader& reader, const Instance& cylinder) {
    const double radius = reader.positiveLength(cylinder["Radius"]);
    return {Extrusion{{{{fullEllipse(radius, radius)}}}, {0, 0, reader.positiveLength(cylinder["Height"])}},
            reader.frame(cylinder["Position"])};
}

Form readCone(Reader& reader, const Instance& cone) {
    const double radius = reader.positiveLength(cone["BottomRadius"]);
    return spun(reader, cone,
                polygonProfile({{0, 0, 0}, {radius, 0, 0}, {0, reader.positiveLength(cone["Height"]), 0}}));
}

Form readSphere(Reader& reader, const Instance& sphere) {
    return spun(reader, sphere, halfDisc(reader.positiveLength(sphere["Radius"])));
}

Form readHalfSpace(Reader& reader, const Instance& source) {
    const Instance base = source["BaseSurface"].instance();
    const Surface surface = readSurface(reader, base);
    // The flag is true if the surface's normal points away from the material.
    const bool isBehind = source["AgreementFlag"].booleanOr(true);
    if (!std::holds_alternative<Plane>(surface.basis)) {
        if (source.isA("IfcPolygonalBoundedHalfSpace")) throw unsupported(base);
        return curvedHalfSpace(base, surface, isBehind);
    }
    Transform placement = surface.placement;
    if (!isBehind) placement.scale(Vector3(1, -1, -1));
    HalfSpace halfSpace;
    if (source.isA("IfcPolygonalBoundedHalfSpace"))
        halfSpace.boundary = {{{readCurve(reader, source["PolygonalBoundary"].instance())}},
                              placement.inverse(Eigen::Isometry) * reader.frame(source["Position"])};
    return {std::move(halfSpace), placement};
}

Form readBoolean(Reader& reader, const Instance& result) {
    Boolean boolean{operationOf(result)};
    std::vector<Instance> chain;
    std::unordered_set<Id> seen;
    Instance first = result;
    for (; first.isA("IfcBooleanResult") && operationOf(first) == boolean.operation;
         first = first["FirstOperand"].instance()) {
        if (!seen.insert(first.id()).second) throw circular(first);
        chain.push_back(first);
    }
    boolean.operands.reserve(chain.size() + 1);
    boolean.operands.push_back(readItem(reader, first));
    std::ranges::reverse(chain);
    for (const Instance& link : chain)
        reader.attempt(link, [&] { boolean.operands.push_back(readItem(reader, link["SecondOperand"].instance())); });
    return {std::move(boolean)};
}

Form readCsgSolid(Reader& reader, const Instance& solid) {
    return readItem(reader, solid["TreeRootExpression"].instance());
}

} // namespace soffit::geometry
