// The properties and quantities of an object or a material, in SI.
#pragma once

#include "core/ifc/document.h"

#include <variant>

namespace soffit::ifc {

using PropertyValue = std::variant<std::string, bool, Measure>;

struct Property {
    Id id;
    /// A part of a complex property is named "Whole.Part".
    std::string name;
    /// None if it is unset; several for a list, an enumeration, bounds or a table.
    std::vector<PropertyValue> values;

    /// Null unless its one value is a number.
    [[nodiscard]] const Measure* measure() const {
        return values.size() == 1 ? std::get_if<Measure>(values.data()) : nullptr;
    }
};

struct PropertySet {
    Id id;
    std::string name;
    bool holdsQuantities = false;
    /// It belongs to the object's type, and lacks the properties that the object overrides.
    bool inherited = false;
    std::vector<Property> properties;
};

/// The object's own sets, then its type's.
[[nodiscard]] std::vector<PropertySet> propertySetsOf(const Document& document, const Instance& object);

/// Of an IfcDocumentReference or IfcDocumentInformation. One with no address gives its name.
[[nodiscard]] std::string addressOf(const Instance& document);
/// The addresses of the documents that belong to an object, as the file has them.
[[nodiscard]] std::vector<std::string> documentsOf(const Instance& object);

/// A value with the unit of its type. A number whose unit cannot be read stays text, as it is written.
[[nodiscard]] std::optional<PropertyValue> readValue(const Units& units, const Value& value,
                                                     const Instance& ownUnit = {}, std::string_view usualType = {});

} // namespace soffit::ifc
