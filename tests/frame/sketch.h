// Builds small structural models for tests, in metres.
#pragma once

#include "core/frame/frame.h"
#include "core/frame/shapes/region.h"
#include "tests/support/support.h"

namespace soffit::frame::test {

using namespace soffit::test;

/// Profiles about their middle, with the depth along y.
[[nodiscard]] Loop rectangle(double width, double depth);
[[nodiscard]] Loop iShape(double width, double depth, double web, double flange);
/// Its web is on the left.
[[nodiscard]] Loop channel(double width, double depth, double web, double flange);
[[nodiscard]] Loop tee(double width, double depth, double web, double flange);
[[nodiscard]] Loop circle(double diameter, int sides = 24);

/// How the file describes the bodies, which should make no difference.
struct Wording {
    enum class Form { Extrusion, Mapped, Brep, Surface, Triangles };
    Form form = Form::Extrusion;
    /// Of length, in metres.
    double unit = 1;
    /// Of every element.
    Transform placement = Transform::Identity();
};

class Sketch {
public:
    explicit Sketch(Wording wording = {});

    /// The profile's y axis points along `up`, as nearly as it can.
    Sketch& bar(const std::string& type, const std::string& name, const Loop& profile, const Vector3& from,
                const Vector3& to, const Vector3& up = Vector3::UnitZ());
    Sketch& block(const std::string& type, const std::string& name, const Vector3& least, const Vector3& most);
    /// 0.4 by 0.4, standing on z = 0.
    Sketch& column(const std::string& name, double x, double y, double height);
    /// Cuts a block out of the element that was added last.
    Sketch& opening(const Vector3& least, const Vector3& most);
    /// The same, as a defect.
    Sketch& spall(const Vector3& least, const Vector3& most);
    /// Of the element that was added last. `properties` are IFC4's, each with its typed value.
    Sketch& madeOf(const std::string& name, const std::map<std::string, std::string>& properties = {});

    /// These return the reference to the new instance. `rooted` puts a GlobalId and no owner before the attributes.
    std::string add(const std::string& statement);
    std::string rooted(const std::string& type, const std::string& attributes);
    std::string point(const Vector3& position);
    std::string profileOf(const Loop& profile);
    std::string shapeOf(const std::string& item, const char* identifier = "Body");

    [[nodiscard]] const std::string& last() const { return m_last; }
    [[nodiscard]] ifc::Document document() const;
    [[nodiscard]] Frame frame() const { return buildFrame(document()); }

private:
    std::string triple(const char* type, const Vector3& values);
    std::string axesOf(const Transform& frame);
    std::string bodyOf(const Loop& profile, const Transform& frame, double length);
    std::string facesOf(const Loop& profile, const Transform& frame, double length);
    Sketch& cut(const std::string& type, const Vector3& least, const Vector3& most);

    Wording m_wording;
    std::string m_placement;
    std::string m_instances;
    int m_count = 0;
    std::string m_context;
    std::string m_last;
};

[[nodiscard]] std::vector<Member> membersOf(const Frame& frame, std::string_view name);
[[nodiscard]] double volumeOf(const Frame& frame, std::string_view name);
/// Those that its members and plates use.
[[nodiscard]] std::set<std::size_t> jointsOf(const Frame& frame, std::string_view name);
[[nodiscard]] Id idOf(const ifc::Document& document, std::string_view name);
[[nodiscard]] int countParts(const Frame& frame);
/// With the library's values for the materials.
[[nodiscard]] std::string staadOf(Frame frame);

MATCHER_P3(IsAt, x, y, z, "") {
    *result_listener << "which is " << arg.transpose();
    return (arg - Vector3(x, y, z)).norm() < 1e-6;
}

} // namespace soffit::frame::test
