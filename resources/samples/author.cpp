#include "resources/samples/author.h"

#include "core/ifc/objects.h"

namespace soffit::samples {
namespace {

/// To a hundredth of a millimetre, which hides how one machine's sines differ from another's.
double rounded(double length) {
    return std::round(length * 1e5) / 1e5;
}

Literal coordinates(const Vector3& position) {
    return Literal::list({rounded(position.x()), rounded(position.y()), rounded(position.z())});
}

Id createUnits(ifc::Transaction& edit) {
    const auto unit = [&](const char* type, const char* name, const Literal& prefix = {}) {
        return edit.create(
            "IfcSIUnit",
            {{"UnitType", Literal::enumeration(type)}, {"Prefix", prefix}, {"Name", Literal::enumeration(name)}});
    };
    const std::vector<Id> units{
        unit("LENGTHUNIT", "METRE"),      unit("AREAUNIT", "SQUARE_METRE"),
        unit("PLANEANGLEUNIT", "RADIAN"), unit("FORCEUNIT", "NEWTON"),
        unit("PRESSUREUNIT", "PASCAL"),   unit("MASSUNIT", "GRAM", Literal::enumeration("KILO"))};
    return edit.create("IfcUnitAssignment", {{"Units", units}});
}

} // namespace

Author::Author(ifc::Transaction& edit, const std::string& description)
    : m_edit(edit), m_worldAxes(axes(Vector3::Zero())) {
    std::seed_seq seed(description.begin(), description.end());
    m_globalIds.seed(seed);
    std::vector<Id> roots;
    for (const char* name : {"Model", "Defect", "Photos"})
        roots.push_back(create("IfcGeometricRepresentationContext", {{"ContextIdentifier", name},
                                                                     {"ContextType", "Model"},
                                                                     {"CoordinateSpaceDimension", 3},
                                                                     {"Precision", 1e-5},
                                                                     {"WorldCoordinateSystem", m_worldAxes}}));
    m_contexts = {subcontext("Body", roots[0]), subcontext("Defect Geometry", roots[1]),
                  subcontext("Defect Photos", roots[2])};
    m_project = createRooted("IfcProject", {{"Name", "Soffit sample"},
                                            {"Description", description},
                                            {"RepresentationContexts", roots},
                                            {"UnitsInContext", createUnits(edit)}});
}

Id Author::subcontext(const char* name, Id parent) {
    return create("IfcGeometricRepresentationSubContext", {{"ContextIdentifier", name},
                                                           {"ContextType", "Model"},
                                                           {"ParentContext", parent},
                                                           {"TargetView", Literal::enumeration("MODEL_VIEW")}});
}

Id Author::createRooted(std::string_view type, Attributes attributes) {
    const std::uint64_t high = m_globalIds();
    attributes.push_back({"GlobalId", ifc::globalIdFrom(high, m_globalIds())});
    return create(type, attributes);
}

Id Author::product(std::string_view type, const std::string& name, const std::vector<Id>& representations,
                   Attributes attributes) {
    attributes.push_back({"Name", name});
    attributes.push_back({"ObjectPlacement", create("IfcLocalPlacement", {{"RelativePlacement", m_worldAxes}})});
    if (!representations.empty())
        attributes.push_back(
            {"Representation", create("IfcProductDefinitionShape", {{"Representations", representations}})});
    return createRooted(type, std::move(attributes));
}

void Author::aggregate(Id whole, const std::vector<Id>& parts) {
    createRooted("IfcRelAggregates", {{"RelatingObject", whole}, {"RelatedObjects", parts}});
}

void Author::addAspect(Id product, const char* name, Id representation) {
    create("IfcShapeAspect",
           {{"ShapeRepresentations", std::vector{representation}},
            {"Name", name},
            {"ProductDefinitional", false},
            {"PartOfProductDefinitionShape", m_edit.store().find(product)["Representation"].reference()}});
}

void Author::addProperties(Id object, const char* setName, const Properties& properties) {
    std::vector<Id> created;
    for (const auto& [name, value] : properties)
        created.push_back(create("IfcPropertySingleValue", {{"Name", name}, {"NominalValue", value}}));
    const Id set = createRooted("IfcPropertySet", {{"Name", setName}, {"HasProperties", created}});
    createRooted("IfcRelDefinesByProperties",
                 {{"RelatedObjects", std::vector{object}}, {"RelatingPropertyDefinition", set}});
}

Id Author::addMaterial(const std::string& name, const std::vector<Id>& elements) {
    const Id material = create("IfcMaterial", {{"Name", name}});
    createRooted("IfcRelAssociatesMaterial", {{"RelatedObjects", elements}, {"RelatingMaterial", material}});
    return material;
}

Id Author::flatPoint(const Vector2& position) {
    return create("IfcCartesianPoint",
                  {{"Coordinates", Literal::list({rounded(position.x()), rounded(position.y())})}});
}

Id Author::point(const Vector3& position) {
    return create("IfcCartesianPoint", {{"Coordinates", coordinates(position)}});
}

Id Author::direction(const Vector3& vector) {
    Id& known = m_directions[{vector.x(), vector.y(), vector.z()}];
    if (known == Id::None) known = create("IfcDirection", {{"DirectionRatios", coordinates(vector)}});
    return known;
}

Id Author::axes(const Vector3& origin, const Vector3& z, const Vector3& x) {
    return create("IfcAxis2Placement3D",
                  {{"Location", point(origin)}, {"Axis", direction(z)}, {"RefDirection", direction(x)}});
}

Id Author::rectangle(double alongX, double alongY) {
    return create(
        "IfcRectangleProfileDef",
        {{"ProfileType", Literal::enumeration("AREA")}, {"XDim", rounded(alongX)}, {"YDim", rounded(alongY)}});
}

Id Author::circle(double diameter) {
    return create("IfcCircleProfileDef", {{"ProfileType", Literal::enumeration("AREA")}, {"Radius", diameter / 2}});
}

Id Author::loop(const std::vector<Vector2>& corners) {
    std::vector<Id> points;
    points.reserve(corners.size() + 1);
    for (const Vector2& corner : corners)
        points.push_back(flatPoint(corner));
    points.push_back(points.front());
    return create("IfcPolyline", {{"Points", points}});
}

Id Author::polygon(const std::vector<Vector2>& corners) {
    return create("IfcArbitraryClosedProfileDef",
                  {{"ProfileType", Literal::enumeration("AREA")}, {"OuterCurve", loop(corners)}});
}

Id Author::extrusion(Id profile, const Vector3& from, const Vector3& to, const Vector3& profileX) {
    return create("IfcExtrudedAreaSolid", {{"SweptArea", profile},
                                           {"Position", axes(from, (to - from).normalized(), profileX)},
                                           {"ExtrudedDirection", direction(Vector3::UnitZ())},
                                           {"Depth", rounded((to - from).norm())}});
}

Id Author::block(const Vector3& least, const Vector3& most) {
    const Vector3 size = most - least;
    const Vector3 base = least + Vector3(size.x(), size.y(), 0) / 2;
    return extrusion(rectangle(size.x(), size.y()), base, base + size.z() * Vector3::UnitZ(), Vector3::UnitX());
}

Id Author::triangles(const std::vector<Vector3>& points, const std::vector<std::array<int, 3>>& corners, bool closed) {
    std::vector<Literal> positions;
    std::ranges::transform(points, std::back_inserter(positions), coordinates);
    std::vector<Literal> indices;
    indices.reserve(corners.size());
    for (const auto& [a, b, c] : corners)
        indices.push_back(Literal::list({a + 1, b + 1, c + 1}));
    return create("IfcTriangulatedFaceSet",
                  {{"Coordinates", create("IfcCartesianPointList3D", {{"CoordList", positions}})},
                   {"Closed", closed},
                   {"CoordIndex", indices}});
}

Id Author::style(const char* name, ifc::Colour colour) {
    const Id rgb =
        create("IfcColourRgb",
               {{"Red", rounded(colour.red)}, {"Green", rounded(colour.green)}, {"Blue", rounded(colour.blue)}});
    const Id shading = create("IfcSurfaceStyleShading", {{"SurfaceColour", rgb}});
    return create("IfcSurfaceStyle",
                  {{"Name", name}, {"Side", Literal::enumeration("BOTH")}, {"Styles", std::vector{shading}}});
}

Id Author::styled(Id item, Id surfaceStyle) {
    create("IfcStyledItem", {{"Item", item}, {"Styles", std::vector{surfaceStyle}}});
    return item;
}

Id Author::representation(Id context, const char* type, const std::vector<Id>& items) {
    return create("IfcShapeRepresentation", {{"ContextOfItems", context},
                                             {"RepresentationIdentifier", "Body"},
                                             {"RepresentationType", type},
                                             {"Items", items}});
}

Literal lengthValue(double metres) {
    return Literal::typed("IfcPositiveLengthMeasure", rounded(metres));
}

} // namespace soffit::samples
