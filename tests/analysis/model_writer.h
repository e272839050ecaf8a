// Small models of extruded solids, and cases on them, for the tests of the analysis.
#pragma once

#include "core/analysis/solve.h"
#include "tests/support/support.h"

namespace soffit::test {

/// Lengths are given in metres, whatever the file's unit.
class ModelWriter {
public:
    enum class Unit { Metre, Millimetre, Foot };
    explicit ModelWriter(Unit unit = Unit::Metre, const Transform& placement = Transform::Identity());

    /// These return the number of a solid. An outline in x and z is extruded along y; one in y and z, along x.
    int plate(const std::vector<Vector2>& outline, double fromY, double toY);
    int prism(const std::vector<Vector2>& outline, double fromX, double toX);
    int box(const Vector3& least, const Vector3& greatest);
    int cylinder(const Vector3& base, const Vector3& axis, double radius);
    int sphere(const Vector3& centre, double radius);
    int difference(int solid, int tool);
    /// A single triangle, which has no inside.
    int openSurface();

    Id element(const std::string& name, const std::vector<int>& solids);
    void cut(Id host, int solid);

    [[nodiscard]] ifc::Document document() const;

private:
    int add(const std::string& instance);
    int axes(const Vector3& origin, const Vector3& z, const Vector3& x);
    int polygon(const std::vector<Vector2>& outline);
    int extrusion(int profile, const Vector3& origin, const Vector3& along, const Vector3& x);
    Id product(const char* type, const std::string& name, const char* objectType, const std::vector<int>& solids);

    std::string m_text;
    double m_scale;
    int m_count = 0;
    int m_context = 0;
    int m_placement = 0;
};

constexpr double concreteModulus = 30e9;
constexpr double concreteDensity = 2500;
constexpr double gravity = 9.80665;

/// Gives all of its elements E = 30 GPa, nu = 0.2 and 2500 kg/m3.
[[nodiscard]] analysis::Case inConcrete(analysis::Case analysisCase);
/// Reads a case from its text, and makes it concrete unless it has materials.
[[nodiscard]] analysis::Case caseFrom(const std::string& json);
/// Of a simply supported concrete beam under its own weight: 5 q L^4 / (384 E I) + q L^2 / (8 G As).
[[nodiscard]] double midSpanDeflection(double length, double area, double inertia, double shearArea);
/// "Beam": 6 m along x, 0.3 m along y and 0.6 m along z, from the origin.
[[nodiscard]] ifc::Document plainBeam();

} // namespace soffit::test
