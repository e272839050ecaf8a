#include "tests/frame/sketch.h"

#include "core/frame/joining/groups.h"
#include "core/frame/material_completion.h"
#include "core/frame/staad_writer.h"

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

Sketch::Sketch() {
    const std::string axes =
        add(fmt::format("IFCAXIS2PLACEMENT3D({},$,$)", triple("IFCCARTESIANPOINT", Vector3::Zero())));
    m_context = add(fmt::format("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{},$)", axes));
    add(fmt::format("IFCUNITASSIGNMENT(({}))", add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")));
}

std::string Sketch::add(const std::string& statement) {
    m_instances += fmt::format("#{}={};\n", ++m_count, statement);
    return fmt::format("#{}", m_count);
}

std::string Sketch::triple(const char* type, const Vector3& values) {
    return add(fmt::format("{}(({:.9f},{:.9f},{:.9f}))", type, values.x(), values.y(), values.z()));
}

Sketch& Sketch::bar(const std::string& type, const std::string& name, const Loop& profile, const Vector3& from,
                    const Vector3& to, const Vector3& up) {
    std::vector<std::string> points;
    for (const Vector2& corner : profile)
        points.push_back(add(fmt::format("IFCCARTESIANPOINT(({:.9f},{:.9f}))", corner.x(), corner.y())));
    const std::string curve = add(fmt::format("IFCPOLYLINE(({},{}))", fmt::join(points, ","), points.front()));
    const std::string area = add(fmt::format("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{})", curve));
    const Vector3 axis = (to - from).normalized();
    const std::string axes =
        add(fmt::format("IFCAXIS2PLACEMENT3D({},{},{})", triple("IFCCARTESIANPOINT", from),
                        triple("IFCDIRECTION", axis), triple("IFCDIRECTION", up.cross(axis).normalized())));
    const std::string solid = add(fmt::format("IFCEXTRUDEDAREASOLID({},{},{},{:.9f})", area, axes,
                                              triple("IFCDIRECTION", Vector3::UnitZ()), (to - from).norm()));
    const std::string body = add(fmt::format("IFCSHAPEREPRESENTATION({},'Body','SweptSolid',({}))", m_context, solid));
    const std::string shape = add(fmt::format("IFCPRODUCTDEFINITIONSHAPE($,$,({}))", body));
    m_last = add(fmt::format("{}('{:022}',$,'{}',$,$,$,{},$,$)", type, m_count, name, shape));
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

Sketch& Sketch::opening(const Vector3& least, const Vector3& most) {
    const std::string host = m_last;
    block("IFCOPENINGELEMENT", "Opening", least, most);
    add(fmt::format("IFCRELVOIDSELEMENT('{:022}',$,$,$,{},{})", m_count, host, m_last));
    m_last = host;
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
        material.kind = material.suggestion->kind;
    std::ignore = assumeMissingValues(frame);
    return writeStaad(frame);
}

} // namespace soffit::frame::test
