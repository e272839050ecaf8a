// Writes the IFC4 instances that the samples need, in metres and in the world frame.
#pragma once

#include "core/base/vectors.h"
#include "core/ifc/appearance.h"
#include "core/ifc/document.h"

#include <random>

namespace soffit::samples {

using ifc::Literal;
using Attributes = std::vector<ifc::Transaction::NamedValue>;
using Properties = std::vector<std::pair<std::string, Literal>>;

struct Contexts {
    Id body;
    Id defectGeometry;
    Id defectPhotos;
};

class Author {
public:
    /// Begins with the project, its units and its contexts.
    Author(ifc::Transaction& edit, const std::string& description);

    [[nodiscard]] Id project() const { return m_project; }
    [[nodiscard]] const Contexts& contexts() const { return m_contexts; }

    Id create(std::string_view type, const Attributes& attributes) { return m_edit.create(type, attributes); }
    /// With a GlobalId, which is the same in every run and differs from model to model.
    Id createRooted(std::string_view type, Attributes attributes);
    Id product(std::string_view type, const std::string& name, const std::vector<Id>& representations,
               Attributes attributes = {});
    void aggregate(Id whole, const std::vector<Id>& parts);
    void addAspect(Id product, const char* name, Id representation);
    Id addMaterial(const std::string& name, const std::vector<Id>& elements);
    void addProperties(Id object, const char* setName, const Properties& properties);

    Id flatPoint(const Vector2& position);
    Id point(const Vector3& position);
    Id axes(const Vector3& origin, const Vector3& z = Vector3::UnitZ(), const Vector3& x = Vector3::UnitX());

    Id rectangle(double alongX, double alongY);
    Id circle(double diameter);
    /// A closed curve.
    Id loop(const std::vector<Vector2>& corners);
    Id polygon(const std::vector<Vector2>& corners);
    /// The profile's origin goes from `from` to `to`, with its X axis along `profileX`.
    Id extrusion(Id profile, const Vector3& from, const Vector3& to, const Vector3& profileX);
    Id block(const Vector3& least, const Vector3& most);
    /// Corners count from 0.
    Id triangles(const std::vector<Vector3>& points, const std::vector<std::array<int, 3>>& corners, bool closed);

    Id style(const char* name, ifc::Colour colour);
    /// Returns the item.
    Id styled(Id item, Id surfaceStyle);
    Id representation(Id context, const char* type, const std::vector<Id>& items);

private:
    Id direction(const Vector3& vector);
    Id subcontext(const char* name, Id parent);

    ifc::Transaction& m_edit;
    std::mt19937_64 m_globalIds;
    std::map<std::array<double, 3>, Id> m_directions;
    Id m_worldAxes;
    Contexts m_contexts{};
    Id m_project;
};

[[nodiscard]] Literal lengthValue(double metres);

} // namespace soffit::samples
