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
[[nodiscard]] Loop circle(double diameter, int sides = 24);

class Sketch {
public:
    Sketch();

    /// The profile's y axis points along `up`, as nearly as it can.
    Sketch& bar(const std::string& type, const std::string& name, const Loop& profile, const Vector3& from,
                const Vector3& to, const Vector3& up = Vector3::UnitZ());
    Sketch& block(const std::string& type, const std::string& name, const Vector3& least, const Vector3& most);
    /// 0.4 by 0.4, standing on z = 0.
    Sketch& column(const std::string& name, double x, double y, double height);
    /// Cuts a block out of the element that was added last.
    Sketch& opening(const Vector3& least, const Vector3& most);

    [[nodiscard]] ifc::Document document() const;
    [[nodiscard]] Frame frame() const { return buildFrame(document()); }

private:
    std::string add(const std::string& statement);
    std::string triple(const char* type, const Vector3& values);

    std::string m_instances;
    int m_count = 0;
    std::string m_context;
    std::string m_last;
};

[[nodiscard]] std::vector<Member> membersOf(const Frame& frame, std::string_view name);
[[nodiscard]] double volumeOf(const Frame& frame, std::string_view name);
/// Those that its members and plates use.
[[nodiscard]] std::set<std::size_t> jointsOf(const Frame& frame, std::string_view name);
[[nodiscard]] int countParts(const Frame& frame);
/// With the library's values for the materials.
[[nodiscard]] std::string staadOf(Frame frame);

MATCHER_P3(IsAt, x, y, z, "") {
    *result_listener << "which is " << arg.transpose();
    return (arg - Vector3(x, y, z)).norm() < 1e-6;
}

} // namespace soffit::frame::test
