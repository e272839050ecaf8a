// What kind of value an attribute or a property takes, so that it can be typed in and written back.
#pragma once

#include "core/ifc/properties.h"

namespace soffit::ifc {

using PropertyValues = std::vector<PropertyValue>;

struct ValueType {
    /// Fixed cannot be edited: a reference, a range, a table.
    enum class Kind { Text, Date, Number, Whole, Truth, Choice, Fixed };

    Kind kind = Kind::Text;
    /// Such as IfcLengthMeasure.
    std::string name = "IfcLabel";
    /// In which the file holds it.
    Unit unit;
    std::vector<std::string> choices;
    bool isList = false;
    /// An attribute that must have a value.
    bool isRequired = false;
    /// A property to copy, for its entity, description, unit and choices. Id::None for a plain single value.
    Id sample = Id::None;
};

/// REAL, STRING and so on, through any aliases. Empty for an entity, an enumeration, a select or a list.
[[nodiscard]] std::string simpleTypeOf(const schema::Schema& schema, std::string_view type);
/// Whether a property may hold one of that type, in any letter case.
[[nodiscard]] bool isValueType(const schema::Schema& schema, std::string_view type);

/// For a new property. A type that the model's schema has no property for becomes a label or a plain number.
[[nodiscard]] ValueType valueTypeNamed(const Document& document, std::string_view type);
[[nodiscard]] ValueType valueTypeOf(const Document& document, const Instance& property);
/// `schema` declares the attribute.
[[nodiscard]] ValueType valueTypeOf(const Document& document, const schema::Schema& schema,
                                    const schema::Attribute& attribute);

/// The attribute that holds a property's value, such as NominalValue or LengthValue. Null if it has none or several.
[[nodiscard]] const char* valueAttributeOf(const Instance& property);

/// One value, without its type's name. Numbers are in SI. Throws a Refusal with no place if the type forbids it.
[[nodiscard]] Literal literalOf(const ValueType& type, const PropertyValue& value);

} // namespace soffit::ifc
