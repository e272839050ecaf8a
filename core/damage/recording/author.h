// Creates instances that are valid in the model's own schema and units. What it needs often, it looks up once.
#pragma once

#include "core/damage/drawing/drawing.h"
#include "core/damage/views.h"

namespace soffit::damage {

class Author {
public:
    using Values = std::vector<ifc::Transaction::NamedValue>;

    /// `before` is the document as the edit found it.
    Author(ifc::Transaction& edit, const ifc::Document& before) : m_edit(edit), m_before(before) {}

    [[nodiscard]] bool has(std::string_view entity) const {
        return m_before.store().schema().entity(entity) != nullptr;
    }
    Id rooted(std::string_view type, Values values);
    Id property(std::string_view name, const ifc::Literal& value);
    Id property(const Measurement& measurement);
    [[nodiscard]] ifc::Literal date(Date day) const;
    /// Returns the set.
    Id addPropertySet(Id object, std::string_view name, const std::vector<Id>& properties);

    Id axes(const Transform& frame);
    /// A representation of closed meshes, which are in their product's frame.
    Id body(const std::vector<geometry::Mesh>& solids, const ifc::Colour& colour);
    /// So that it follows the host.
    Id placement(Id host, const Transform& toWorld);
    /// The shapes of one drawing, for a product that lies at `toWorld`.
    std::vector<Id> representations(const Drawing& drawing, const Transform& toWorld, const ifc::Colour& colour);
    /// The style is named `styleName`, by which the draping is found again.
    Id drapedPhoto(geometry::Mesh mesh, const Transform& toWorld, const std::string& address,
                   const std::string& styleName);
    /// With the same items, in the context for that role if one is given.
    Id copyOf(const ifc::Instance& representation, std::optional<ContextRole> role = {});
    void aspect(Id definition, std::string_view name, const std::vector<Id>& representations);

private:
    /// For ordinary shapes or for photos.
    Id context(ContextRole role);
    Id representation(ContextRole role, const char* identifier, const char* type, const std::vector<Id>& items);
    [[nodiscard]] ifc::Literal coordinates(const Eigen::VectorXd& point) const;
    Id point(const Eigen::VectorXd& place);
    Id polyline(std::vector<Id> points, bool isClosed);
    Id extrusion(const Prism& prism, const Transform& fromWorld);
    /// `points` receives the IfcCartesianPoints where the schema has no tessellations.
    Id faces(const geometry::Mesh& mesh, std::vector<Id>& points);
    [[nodiscard]] const char* typeOfFaces(const geometry::Mesh& mesh) const;
    Id shading(const ifc::Colour& colour);
    void style(Id item, std::string_view name, const std::vector<Id>& parts);

    ifc::Transaction& m_edit;
    const ifc::Document& m_before;
    std::optional<Id> m_ownerHistory;
    std::map<ContextRole, Id> m_contexts;
    std::map<std::string, Id> m_units;
};

} // namespace soffit::damage
