#include "tests/frame/sketch.h"

#include "core/frame/joining/groups.h"
#include "core/frame/material_completion.h"
#include "core/frame/staad_writer.h"
#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <numbers>

namespace soffit::frame::test {

Loop rectangle(double width, double depth) {
    return {{-width / 2, -depth / 2}, {width / 2, -depth / 2}, {width / 2, depth / 2}, {-width / 2, depth / 2}};
}

Loop iShape(double width, double depth, double web, double flange) {
    const double inner = depth / 2 - flange;
    Loop loop{{width / 2, -depth / 2}, {width / 2, -inner}, {web / 2, -inner},
              {web / 2, inner},        {width / 2, inner},  {width / 2, depth / 2}};
    for (std::size_t i = 0; i < 6; ++i)
        loop.push_back(Vector2(-loop[i]).eval());
    return loop;
}

Loop circle(double diameter, int sides) {
    Loop loop;
    for (int i = 0; i < sides; ++i)
        loop.emplace_back(Eigen::Rotation2Dd(2 * std::numbers::pi * i / sides) * Vector2(diameter / 2, 0));
    return loop;
}

Loop channel(double width, double depth, double web, double flange) {
    const double inner = depth / 2 - flange;
    const double x = width / 2;
    return {{-x, -depth / 2}, {x, -depth / 2}, {x, -inner},    {web - x, -inner},
            {web - x, inner}, {x, inner},      {x, depth / 2}, {-x, depth / 2}};
}

Loop tee(double width, double depth, double web, double flange) {
    const double top = depth / 2;
    return {{-web / 2, -top}, {web / 2, -top},   {web / 2, top - flange},    {width / 2, top - flange},
            {width / 2, top}, {-width / 2, top}, {-width / 2, top - flange}, {-web / 2, top - flange}};
}

Sketch::Sketch(Wording wording) : m_wording(std::move(wording)) {
    m_context =
        add(fmt::format("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{},$)", axesOf(Transform::Identity())));
    std::string unit = add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)");
    if (m_wording.unit != 1)
        unit = add(fmt::format(
            "IFCCONVERSIONBASEDUNIT({},.LENGTHUNIT.,'unit',{})", add("IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)"),
            add(fmt::format("IFCMEASUREWITHUNIT(IFCLENGTHMEASURE({:f}),{})", m_wording.unit, unit))));
    rooted("IFCPROJECT",
           fmt::format("'Sketch',$,$,$,$,({}),{}", m_context, add(fmt::format("IFCUNITASSIGNMENT(({}))", unit))));
    m_placement = add(fmt::format("IFCLOCALPLACEMENT($,{})", axesOf(m_wording.placement)));
}

std::string Sketch::add(const std::string& statement) {
    m_instances += fmt::format("#{}={};\n", ++m_count, statement);
    return fmt::format("#{}", m_count);
}

std::string Sketch::triple(const char* type, const Vector3& values) {
    return add(fmt::format("{}(({:.12f},{:.12f},{:.12f}))", type, values.x(), values.y(), values.z()));
}

std::string Sketch::rooted(const std::string& type, const std::string& attributes) {
    return add(fmt::format("{}('{:022}',$,{})", type, m_count, attributes));
}

std::string Sketch::point(const Vector3& position) {
    return triple("IFCCARTESIANPOINT", position / m_wording.unit);
}

std::string Sketch::axesOf(const Transform& frame) {
    return add(fmt::format("IFCAXIS2PLACEMENT3D({},{},{})", point(frame.translation()),
                           triple("IFCDIRECTION", frame.linear().col(2)),
                           triple("IFCDIRECTION", frame.linear().col(0))));
}

std::string Sketch::profileOf(const Loop& profile) {
    std::vector<std::string> points;
    for (const Vector2& corner : profile)
        points.push_back(add(fmt::format("IFCCARTESIANPOINT(({:.12f},{:.12f}))", corner.x() / m_wording.unit,
                                         corner.y() / m_wording.unit)));
    const std::string curve = add(fmt::format("IFCPOLYLINE(({},{}))", fmt::join(points, ","), points.front()));
    return add(fmt::format("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{})", curve));
}

std::string Sketch::shapeOf(const std::string& item, const char* identifier) {
    const std::string body = add(fmt::format("IFCSHAPEREPRESENTATION({},'{}',$,({}))", m_context, identifier, item));
    return add(fmt::format("IFCPRODUCTDEFINITIONSHAPE($,$,({}))", body));
}

std::string Sketch::facesOf(const Loop& profile, const Transform& frame, double length) {
    const std::size_t count = profile.size();
    std::vector<Vector3> corners;
    for (const double height : {0.0, length})
        for (const Vector2& corner : profile)
            corners.emplace_back(frame * Vector3(corner.x(), corner.y(), height));
    std::vector<IndexPair> edges;
    std::vector<IndexTriple> triangles;
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t next = (i + 1) % count;
        edges.push_back({i, next});
        triangles.insert(triangles.end(), {{i, next, next + count}, {i, next + count, i + count}});
    }
    const auto isInside = [&](const Vector2& place) { return contains({profile}, place); };
    for (const auto& [a, b, c] : trianglesWhere(triangulate(profile, edges), isInside))
        triangles.insert(triangles.end(), {{c, b, a}, {a + count, b + count, c + count}});

    const bool isIndexed = m_wording.form == Wording::Form::Triangles;
    std::vector<std::string> points;
    std::ranges::transform(corners, std::back_inserter(points), [&](const Vector3& corner) {
        const Vector3 at = corner / m_wording.unit;
        return isIndexed ? fmt::format("({:.12f},{:.12f},{:.12f})", at.x(), at.y(), at.z()) : point(corner);
    });
    std::vector<std::string> faces;
    for (const auto& [a, b, c] : triangles) {
        if (isIndexed) {
            faces.push_back(fmt::format("({},{},{})", a + 1, b + 1, c + 1));
            continue;
        }
        const std::string loop = add(fmt::format("IFCPOLYLOOP(({},{},{}))", points[a], points[b], points[c]));
        faces.push_back(add(fmt::format("IFCFACE(({}))", add(fmt::format("IFCFACEOUTERBOUND({},.T.)", loop)))));
    }
    const std::string list = fmt::format("({})", fmt::join(faces, ","));
    if (isIndexed)
        return add(fmt::format("IFCTRIANGULATEDFACESET({},$,$,{},$)",
                               add(fmt::format("IFCCARTESIANPOINTLIST3D(({}))", fmt::join(points, ","))), list));
    if (m_wording.form == Wording::Form::Brep)
        return add("IFCFACETEDBREP(" + add("IFCCLOSEDSHELL(" + list + ')') + ')');
    return add("IFCSHELLBASEDSURFACEMODEL((" + add("IFCOPENSHELL(" + list + ')') + "))");
}

std::string Sketch::bodyOf(const Loop& profile, const Transform& frame, double length) {
    if (m_wording.form > Wording::Form::Mapped) return facesOf(profile, frame, length);
    const bool isMapped = m_wording.form == Wording::Form::Mapped;
    std::string solid = add(fmt::format("IFCEXTRUDEDAREASOLID({},{},{},{:.12f})", profileOf(profile),
                                        axesOf(isMapped ? Transform::Identity() : frame),
                                        triple("IFCDIRECTION", Vector3::UnitZ()), length / m_wording.unit));
    if (!isMapped) return solid;
    const std::string source =
        add(fmt::format("IFCSHAPEREPRESENTATION({},'Body','SweptSolid',({}))", m_context, solid));
    const auto axis = [&](int i) { return triple("IFCDIRECTION", frame.linear().col(i)); };
    return add(fmt::format("IFCMAPPEDITEM({},{})",
                           add(fmt::format("IFCREPRESENTATIONMAP({},{})", axesOf(Transform::Identity()), source)),
                           add(fmt::format("IFCCARTESIANTRANSFORMATIONOPERATOR3D({},{},{},$,{})", axis(0), axis(1),
                                           point(frame.translation()), axis(2)))));
}

Sketch& Sketch::bar(const std::string& type, const std::string& name, const Loop& profile, const Vector3& from,
                    const Vector3& to, const Vector3& up) {
    const Vector3 axis = (to - from).normalized();
    const Vector3 across = up.cross(axis).normalized();
    Transform frame = Transform::Identity();
    frame.linear() << across, axis.cross(across), axis;
    frame.translation() = from;
    const std::string shape = shapeOf(bodyOf(profile, frame, (to - from).norm()));
    const char* kind = type == "IFCVOIDINGFEATURE" ? "'Defect - Spalling'" : "$";
    m_last = rooted(type, fmt::format("'{}',$,{},{},{},$,$", name, kind, m_placement, shape));
    return *this;
}

Sketch& Sketch::block(const std::string& type, const std::string& name, const Vector3& least, const Vector3& most) {
    const Vector3 size = most - least;
    const Vector3 base = least + Vector3(size.x(), size.y(), 0) / 2;
    return bar(type, name, rectangle(size.x(), size.y()), base, base + size.z() * Vector3::UnitZ(), Vector3::UnitY());
}

Sketch& Sketch::column(const std::string& name, double x, double y, double height) {
    return block("IFCCOLUMN", name, {x - 0.2, y - 0.2, 0}, {x + 0.2, y + 0.2, height});
}

Sketch& Sketch::cut(const std::string& type, const Vector3& least, const Vector3& most) {
    const std::string host = m_last;
    block(type, "Cut", least, most);
    rooted("IFCRELVOIDSELEMENT", fmt::format("$,$,{},{}", host, m_last));
    m_last = host;
    return *this;
}

Sketch& Sketch::opening(const Vector3& least, const Vector3& most) {
    return cut("IFCOPENINGELEMENT", least, most);
}

Sketch& Sketch::spall(const Vector3& least, const Vector3& most) {
    return cut("IFCVOIDINGFEATURE", least, most);
}

Sketch& Sketch::madeOf(const std::string& name, const std::map<std::string, std::string>& properties) {
    const std::string material = add(fmt::format("IFCMATERIAL('{}',$,$)", name));
    for (const auto& [property, value] : properties)
        add(fmt::format("IFCMATERIALPROPERTIES('Values',$,({}),{})",
                        add(fmt::format("IFCPROPERTYSINGLEVALUE('{}',$,{},$)", property, value)), material));
    rooted("IFCRELASSOCIATESMATERIAL", fmt::format("$,$,({}),{}", m_last, material));
    return *this;
}

ifc::Document Sketch::document() const {
    return ifc::Document::fromText(ifcText(m_instances));
}

std::vector<Member> membersOf(const Frame& frame, std::string_view name) {
    std::vector<Member> members = frame.members;
    std::erase_if(members, [&](const Member& member) { return frame.elements[member.element].name != name; });
    return members;
}

double volumeOf(const Frame& frame, std::string_view name) {
    const std::vector<double> volumes = volumesOf(frame);
    double volume = 0;
    for (std::size_t i = 0; i < volumes.size(); ++i)
        if (frame.elements[i].name == name) volume += volumes[i];
    return volume;
}

std::set<std::size_t> jointsOf(const Frame& frame, std::string_view name) {
    std::set<std::size_t> joints;
    for (const Member& member : membersOf(frame, name))
        joints.insert({member.start, member.end});
    for (const Plate& plate : frame.plates)
        if (frame.elements[plate.element].name == name) joints.insert(plate.joints.begin(), plate.joints.end());
    return joints;
}

Id idOf(const ifc::Document& document, std::string_view name) {
    for (const ifc::Instance& product : document.instancesOf("IfcProduct"))
        if (ifc::nameOf(product) == name) return product.id();
    throw std::runtime_error("The model has no " + std::string(name));
}

int countParts(const Frame& frame) {
    Groups groups(frame.joints.size());
    for (const Member& member : frame.members)
        groups.merge(member.start, member.end);
    for (const Plate& plate : frame.plates)
        for (const std::size_t joint : plate.joints)
            groups.merge(joint, plate.joints.front());
    int parts = 0;
    for (std::size_t joint = 0; joint < frame.joints.size(); ++joint)
        parts += groups.leaderOf(joint) == joint ? 1 : 0;
    return parts;
}

std::string staadOf(Frame frame) {
    for (Material& material : frame.materials)
        if (material.kind == ifc::MaterialKind::Unknown) material.kind = material.suggestion->kind;
    std::ignore = assumeMissingValues(frame);
    return writeStaad(frame);
}

} // namespace soffit::frame::test
