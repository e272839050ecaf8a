// Reads and changes one attribute or property on any number of objects, by the rules of the three sets.
#pragma once

#include "core/steel/property_sets.h"

namespace soffit::steel {

class FieldEditor {
public:
    /// `usual` is the type for an object that lacks the property. One of the 35 has its own.
    FieldEditor(const ifc::Document& document, ifc::Field field, ifc::ValueType usual = {});

    [[nodiscard]] const ifc::Field& field() const { return m_field; }
    /// Null unless it is one of the 35.
    [[nodiscard]] const Definition* definition() const { return m_definition; }
    [[nodiscard]] const ifc::ValueType& usualType() const { return m_usual; }

    [[nodiscard]] ifc::ObjectFields::Found findIn(const ifc::ObjectFields& object) const;
    [[nodiscard]] ifc::PropertyValues valuesIn(const ifc::ObjectFields& object) const;
    /// A property keeps the type and the unit that it has.
    [[nodiscard]] ifc::ValueType typeIn(const ifc::ObjectFields& object) const;

    /// Empty if nothing would change. Its `field` is 0. Throws a Refusal with no place.
    [[nodiscard]] std::optional<ifc::Changes::Assignment> assign(const ifc::ObjectFields& object,
                                                                 const ifc::PropertyValues& values) const;
    [[nodiscard]] std::optional<ifc::Changes::Assignment>
    assign(const ifc::ObjectFields& object, const ifc::PropertyValues& values, const ifc::ValueType& type) const;

    /// A warning with no place, if they are far from what any bridge has: a unit is likely to be wrong.
    [[nodiscard]] std::optional<Problem> doubtAbout(const ifc::PropertyValues& values) const;

private:
    const ifc::Document& m_document;
    ifc::Field m_field;
    const Definition* m_definition;
    ifc::ValueType m_usual;
};

/// Numbers count as equal within the twelve digits that a table has of them.
[[nodiscard]] bool areEqual(const ifc::PropertyValues& one, const ifc::PropertyValues& other);

/// The same values for all. Refuses them with the first object that cannot take them.
[[nodiscard]] ifc::Changes changeField(const ifc::Document& document, const std::vector<Id>& objects,
                                       const ifc::TypedField& field, const ifc::PropertyValues& values,
                                       const Progress& progress = {});

} // namespace soffit::steel
