#include "core/damage/recording/author.h"

#include "core/base/strings.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"

#include <fmt/format.h>

namespace soffit::damage {
using ifc::Instance;
using ifc::Literal;
namespace {

/// Without the noise that a change of unit leaves in the last digits.
double tidy(double value) {
    return parseNumber(fmt::format("{:.14g}", value)).value_or(0);
}

Literal indicesOf(const geometry::Mesh& mesh) {
    std::vector<Literal> triangles;
    triangles.reserve(mesh.triangles.size());
    for (const auto& [a, b, c] : mesh.triangles)
        triangles.push_back(Literal::list({a + 1, b + 1, c + 1}));
    return Literal::list(triangles);
}

} // namespace

Id Author::rooted(std::string_view type, Values values) {
    if (!m_ownerHistory) m_ownerHistory = ifc::ownerHistoryFor(m_edit);
    values.insert(values.begin(), {{"GlobalId", ifc::newGlobalId()}, {"OwnerHistory", *m_ownerHistory}});
    return m_edit.create(type, values);
}

Id Author::property(std::string_view name, const Literal& value) {
    return m_edit.create("IfcPropertySingleValue", {{"Name", name}, {"NominalValue", value}});
}

Id Author::property(const Measurement& measurement) {
    static const std::map<std::string, const char*, std::less<>> types{
        {"", "IfcReal"},          {"m", "IfcLengthMeasure"},
        {"m²", "IfcAreaMeasure"}, {"m³", "IfcVolumeMeasure"},
        {"kg", "IfcMassMeasure"}, {"rad", "IfcPlaneAngleMeasure"},
        {"N", "IfcForceMeasure"}, {"Pa", "IfcPressureMeasure"}};
    const auto& [value, symbol] = measurement.measure;
    if (const auto type = types.find(symbol); type != types.end())
        return property(measurement.name,
                        Literal::typed(type->second, tidy(value / m_before.units().unitOf(type->second).scale)));
    Id& unit = m_units[symbol];
    if (unit == Id::None) {
        Values exponents;
        for (const schema::Attribute& attribute :
             m_before.store().schema().entity("IfcDimensionalExponents")->attributes)
            exponents.push_back({attribute.name, 0});
        unit = m_edit.create("IfcContextDependentUnit",
                             {{"Dimensions", m_edit.create("IfcDimensionalExponents", exponents)},
                              {"UnitType", Literal::enumeration("USERDEFINED")},
                              {"Name", symbol}});
    }
    return m_edit.create(
        "IfcPropertySingleValue",
        {{"Name", measurement.name}, {"NominalValue", Literal::typed("IfcReal", value)}, {"Unit", unit}});
}

Literal Author::date(Date day) const {
    return Literal::typed(m_before.store().schema().type("IfcDate") != nullptr ? "IfcDate" : "IfcLabel", isoDate(day));
}

Id Author::addPropertySet(Id object, std::string_view name, const std::vector<Id>& properties) {
    const Id set = rooted("IfcPropertySet", {{"Name", name}, {"HasProperties", properties}});
    rooted("IfcRelDefinesByProperties", {{"RelatedObjects", std::vector{object}}, {"RelatingPropertyDefinition", set}});
    return set;
}

Id Author::context(ContextRole role) {
    Id& known = m_contexts[role];
    if (known != Id::None) return known;
    Id parent = Id::None;
    for (const Instance& one : m_edit.store().instancesOf("IfcGeometricRepresentationContext")) {
        const bool isSubcontext = one["ParentContext"].isSet();
        const bool isBody = equalsIgnoringCase(one["ContextIdentifier"].text(), "Body") &&
                            !equalsIgnoringCase(one["ContextType"].text(), "Plan");
        if (isSubcontext && roleOf(one) == role && (isBody || role != ContextRole::Ordinary)) return known = one.id();
        if (parent == Id::None && !isSubcontext && roleOf(one) == ContextRole::Ordinary &&
            one["CoordinateSpaceDimension"].findNumber() == 3.0 &&
            !equalsIgnoringCase(one["ContextType"].text(), "Plan"))
            parent = one.id();
    }
    if (parent == Id::None)
        parent = m_edit.create("IfcGeometricRepresentationContext",
                               {{"ContextType", "Model"},
                                {"CoordinateSpaceDimension", 3},
                                {"WorldCoordinateSystem", axes(Transform::Identity())}});
    if (role == ContextRole::Ordinary) return known = parent;
    return known = m_edit.create("IfcGeometricRepresentationSubContext",
                                 {{"ContextIdentifier", "Defect Photos"},
                                  {"ContextType", "Model"},
                                  {"ParentContext", parent},
                                  {"TargetView", Literal::enumeration("MODEL_VIEW")}});
}

Id Author::representation(ContextRole role, const char* identifier, const char* type, const std::vector<Id>& items) {
    return m_edit.create("IfcShapeRepresentation", {{"ContextOfItems", context(role)},
                                                    {"RepresentationIdentifier", identifier},
                                                    {"RepresentationType", type},
                                                    {"Items", items}});
}

Id Author::copyOf(const Instance& representation, std::optional<ContextRole> role) {
    return m_edit.create(
        "IfcShapeRepresentation",
        {{"ContextOfItems", role ? Literal(context(*role)) : Literal(representation["ContextOfItems"])},
         {"RepresentationIdentifier", representation["RepresentationIdentifier"]},
         {"RepresentationType", representation["RepresentationType"]},
         {"Items", representation["Items"]}});
}

void Author::aspect(Id definition, std::string_view name, const std::vector<Id>& representations) {
    m_edit.create("IfcShapeAspect", {{"ShapeRepresentations", representations},
                                     {"Name", name},
                                     {"ProductDefinitional", false},
                                     {"PartOfProductDefinitionShape", definition}});
}

Literal Author::coordinates(const Eigen::VectorXd& point) const {
    std::vector<double> numbers;
    for (const double metres : point)
        numbers.push_back(tidy(std::round(metres * 1e9) / 1e9 / m_before.units().length()));
    return numbers;
}

Id Author::point(const Eigen::VectorXd& place) {
    return m_edit.create("IfcCartesianPoint", {{"Coordinates", coordinates(place)}});
}

Id Author::axes(const Transform& frame) {
    const auto direction = [&](int axis) {
        const Vector3 ratios = (frame.linear().col(axis) * 1e14).array().round() / 1e14;
        return m_edit.create("IfcDirection", {{"DirectionRatios", std::vector(ratios.begin(), ratios.end())}});
    };
    return m_edit.create(
        "IfcAxis2Placement3D",
        {{"Location", point(frame.translation())}, {"Axis", direction(2)}, {"RefDirection", direction(0)}});
}

Id Author::placement(Id host, const Transform& toWorld) {
    const Id parent = m_before.find(host)["ObjectPlacement"].findInstance().id();
    const Transform relative = parent != Id::None ? placementOf(m_before, host).inverse() * toWorld : toWorld;
    return m_edit.create("IfcLocalPlacement", {{"PlacementRelTo", parent}, {"RelativePlacement", axes(relative)}});
}

Id Author::polyline(std::vector<Id> points, bool isClosed) {
    if (isClosed) points.push_back(points.front());
    return m_edit.create("IfcPolyline", {{"Points", points}});
}

Id Author::extrusion(const Prism& prism, const Transform& fromWorld) {
    const double unit = m_before.units().length();
    const Literal area = Literal::enumeration("AREA");
    std::vector<Id> corners;
    corners.reserve(prism.outline.size());
    for (const Vector2& corner : prism.outline)
        corners.push_back(point(corner));
    const Id profile =
        corners.empty()
            ? m_edit.create("IfcCircleProfileDef",
                            {{"ProfileType", area},
                             {"Position", m_edit.create("IfcAxis2Placement2D", {{"Location", point(Vector2::Zero())}})},
                             {"Radius", tidy(prism.radius / unit)}})
            : m_edit.create("IfcArbitraryClosedProfileDef",
                            {{"ProfileType", area}, {"OuterCurve", polyline(corners, true)}});
    return m_edit.create(
        "IfcExtrudedAreaSolid",
        {{"SweptArea", profile},
         {"Position", axes(fromWorld * prism.frame)},
         {"ExtrudedDirection", m_edit.create("IfcDirection", {{"DirectionRatios", std::vector{0.0, 0.0, 1.0}}})},
         {"Depth", tidy(prism.height / unit)}});
}

const char* Author::typeOfFaces(const geometry::Mesh& mesh) const {
    return has("IfcTriangulatedFaceSet") ? "Tessellation" : mesh.closed ? "Brep" : "SurfaceModel";
}

Id Author::faces(const geometry::Mesh& mesh, std::vector<Id>& points) {
    if (has("IfcTriangulatedFaceSet")) {
        std::vector<Literal> list;
        list.reserve(mesh.vertices.size());
        for (const Vector3& vertex : mesh.vertices)
            list.push_back(coordinates(vertex));
        return m_edit.create(
            "IfcTriangulatedFaceSet",
            {{"Coordinates", m_edit.create("IfcCartesianPointList3D", {{"CoordList", Literal::list(list)}})},
             {"Closed", mesh.closed},
             {"CoordIndex", indicesOf(mesh)}});
    }
    for (const Vector3& vertex : mesh.vertices)
        points.push_back(point(vertex));
    std::vector<Id> all;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Id loop = m_edit.create("IfcPolyLoop", {{"Polygon", std::vector{points[a], points[b], points[c]}}});
        const Id bound = m_edit.create("IfcFaceOuterBound", {{"Bound", loop}, {"Orientation", true}});
        all.push_back(m_edit.create("IfcFace", {{"Bounds", std::vector{bound}}}));
    }
    const Id shell = m_edit.create(mesh.closed ? "IfcClosedShell" : "IfcConnectedFaceSet", {{"CfsFaces", all}});
    return mesh.closed ? m_edit.create("IfcFacetedBrep", {{"Outer", shell}})
                       : m_edit.create("IfcFaceBasedSurfaceModel", {{"FbsmFaces", std::vector{shell}}});
}

Id Author::shading(const ifc::Colour& colour) {
    const auto share = [](float part) { return std::round(part * 100.0) / 100; };
    const Id rgb = m_edit.create(
        "IfcColourRgb", {{"Red", share(colour.red)}, {"Green", share(colour.green)}, {"Blue", share(colour.blue)}});
    return m_edit.create("IfcSurfaceStyleShading", {{"SurfaceColour", rgb}});
}

void Author::style(Id item, std::string_view name, const std::vector<Id>& parts) {
    Id surface =
        m_edit.create("IfcSurfaceStyle", {{"Name", name}, {"Side", Literal::enumeration("BOTH")}, {"Styles", parts}});
    if (!has("IfcTriangulatedFaceSet"))
        surface = m_edit.create("IfcPresentationStyleAssignment", {{"Styles", std::vector{surface}}});
    m_edit.create("IfcStyledItem", {{"Item", item}, {"Styles", std::vector{surface}}});
}

std::vector<Id> Author::representations(const Drawing& drawing, const Transform& toWorld, const ifc::Colour& colour) {
    const Transform fromWorld = toWorld.inverse();
    std::vector<Id> made;
    std::vector<Id> items;
    items.reserve(drawing.prisms.size());
    for (const Prism& prism : drawing.prisms)
        items.push_back(extrusion(prism, fromWorld));
    if (!items.empty()) made.push_back(representation(ContextRole::Ordinary, "Body", "SweptSolid", items));
    for (geometry::Mesh mesh : {drawing.solid, drawing.mark}) {
        geometry::transform(mesh, fromWorld);
        std::vector<Id> points;
        if (!mesh.triangles.empty()) {
            const Id item = faces(mesh, points);
            if (!mesh.closed) style(item, "Defect", {shading(colour)});
            made.push_back(representation(ContextRole::Ordinary, "Body", typeOfFaces(mesh), {item}));
        }
        for (const std::vector<Vector3>& line : mesh.lines) {
            for (const Vector3& place : line)
                points.push_back(point(place));
            const Id element = points.size() == 1 ? points.front() : polyline(points, false);
            made.push_back(
                representation(ContextRole::Ordinary, "Annotation", "GeometricCurveSet",
                               {m_edit.create("IfcGeometricCurveSet", {{"Elements", std::vector{element}}})}));
        }
    }
    return made;
}

Id Author::body(const std::vector<geometry::Mesh>& solids, const ifc::Colour& colour) {
    std::vector<Id> items;
    for (const geometry::Mesh& solid : solids) {
        std::vector<Id> points;
        style(items.emplace_back(faces(solid, points)), "Body", {shading(colour)});
    }
    return representation(ContextRole::Ordinary, "Body", typeOfFaces(solids.front()), items);
}

Id Author::drapedPhoto(geometry::Mesh mesh, const Transform& toWorld, const std::string& address,
                       const std::string& styleName) {
    geometry::transform(mesh, toWorld.inverse());
    std::vector<Literal> places(mesh.vertices.size());
    for (std::size_t corner = 0; corner < mesh.textureCoordinates.size(); ++corner) {
        const Vector2 place = (mesh.textureCoordinates[corner] * 1e7).array().round() / 1e7;
        places[mesh.triangles[corner / 3][corner % 3]] = Literal::list({place.x(), place.y()});
    }
    std::vector<Id> points;
    Id item = faces(mesh, points);
    std::vector<Id> textures;
    if (points.empty()) {
        textures = {
            m_edit.create("IfcImageTexture", {{"RepeatS", false}, {"RepeatT", false}, {"URLReference", address}})};
        m_edit.create("IfcIndexedTriangleTextureMap",
                      {{"Maps", textures},
                       {"MappedTo", item},
                       {"TexCoords", m_edit.create("IfcTextureVertexList", {{"TexCoordsList", Literal::list(places)}})},
                       {"TexCoordIndex", indicesOf(mesh)}});
    } else {
        textures = {m_edit.create("IfcImageTexture", {{"RepeatS", false},
                                                      {"RepeatT", false},
                                                      {"TextureType", Literal::enumeration("TEXTURE")},
                                                      {"UrlReference", address}})};
        std::vector<Id> vertices;
        vertices.reserve(places.size());
        for (const Literal& place : places)
            vertices.push_back(m_edit.create("IfcTextureVertex", {{"Coordinates", place}}));
        std::vector<Id> maps;
        maps.reserve(mesh.triangles.size());
        for (const auto& [a, b, c] : mesh.triangles)
            maps.push_back(m_edit.create("IfcVertexBasedTextureMap",
                                         {{"TextureVertices", std::vector{vertices[a], vertices[b], vertices[c]}},
                                          {"TexturePoints", std::vector{points[a], points[b], points[c]}}}));
        item = m_edit.create(
            "IfcAnnotationSurface",
            {{"Item", item}, {"TextureCoordinates", m_edit.create("IfcTextureMap", {{"TextureMaps", maps}})}});
    }
    style(item, styleName, {m_edit.create("IfcSurfaceStyleWithTextures", {{"Textures", textures}})});
    return representation(ContextRole::Photos, "Surface", typeOfFaces(mesh), {item});
}

} // namespace soffit::damage
