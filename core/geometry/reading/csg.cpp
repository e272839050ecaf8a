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

/// The profile's y axis becomes the z axis of the primitive's own frame, in which textures are generated.
Form spun(Reader& reader, const Instance& primitive, Profile profile) {
    Group upright;
    upright.members.push_back({Revolution{std::move(profile), Vector3::Zero(), Vector3::UnitY()},
                               ifc::frameAt(Vector3::Zero(), -Vector3::UnitY(), Vector3::UnitX())});
    return {std::move(upright), reader.frame(primitive["Position"])};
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
    const double radius = reader.positiveLength(sphere["Radius"]);
    const Segment meridian{fullEllipse(radius, radius).basis, -fullTurn / 4, fullTurn / 4};
    return spun(reader, sphere, {{{meridian, {Line{meridian.end(), meridian.start()}}}}});
}

Form readHalfSpace(Reader& reader, const Instance& source) {
    const Instance base = source["BaseSurface"].instance();
    const Surface surface = readSurface(reader, base);
    if (!std::holds_alternative<Plane>(surface.basis)) throw unsupported(base);
    // The flag is true if the plane's normal points away from the material.
    Transform placement = surface.placement;
    if (!source["AgreementFlag"].booleanOr(true)) placement.scale(Vector3(1, -1, -1));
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
    for (auto link = chain.rbegin(); link != chain.rend(); ++link)
        reader.attempt(*link,
                       [&] { boolean.operands.push_back(readItem(reader, (*link)["SecondOperand"].instance())); });
    return {std::move(boolean)};
}

Form readCsgSolid(Reader& reader, const Instance& solid) {
    return readItem(reader, solid["TreeRootExpression"].instance());
}

} // namespace soffit::geometry
