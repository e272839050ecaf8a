#include "core/ifc/value_types.h"

#include "core/base/strings.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace soffit::ifc {
using Kind = ValueType::Kind;
using schema::DefinedType;
namespace {

bool selects(const schema::Schema& schema, std::string_view select, std::string_view type) {
    const DefinedType* found = schema.type(select);
    return found != nullptr && found->kind == DefinedType::Kind::Select &&
           std::ranges::any_of(found->members, [&](const std::string& member) {
               return equalsIgnoringCase(member, type) || (member.ends_with("Value") && selects(schema, member, type));
           });
}

ValueType typeIn(const Document& document, const schema::Schema& schema, std::string_view name) {
    const DefinedType* defined = schema.type(name);
    ValueType type{.name = defined != nullptr ? defined->name : std::string(name)};
    const std::string simple = simpleTypeOf(schema, name);
    if (defined != nullptr && defined->kind == DefinedType::Kind::Enumeration) {
        type.kind = Kind::Choice;
        type.choices = defined->members;
    } else if (simple == "STRING") {
        type.kind = type.name == "IfcDate" ? Kind::Date : Kind::Text;
    } else if (simple == "BOOLEAN" || simple == "LOGICAL") {
        type.kind = Kind::Truth;
    } else if (!simple.empty() && simple != "BINARY") {
        type.kind = simple == "INTEGER" ? Kind::Whole : Kind::Number;
        type.unit = document.units().unitOf(name);
    } else {
        type.kind = Kind::Fixed;
    }
    return type;
}

Literal numberAs(const ValueType& type, double si) {
    const double number = si / type.unit.scale;
    const auto refuse = [&](const Text& what) { return Refusal({}, what.arg(si), Text("Correct the number.")); };
    if (!std::isfinite(number)) throw refuse(Text("The number %1 cannot be stored."));
    if (type.name.starts_with("IfcPositive") && si <= 0) throw refuse(Text("%1 is not above zero."));
    if (type.name.starts_with("IfcNonNegative") && si < 0) throw refuse(Text("%1 is below zero."));
    if (type.name == "IfcNormalisedRatioMeasure" && (si < 0 || si > 1))
        throw refuse(Text("%1 is not between 0 and 1."));
    if (type.kind == Kind::Whole) {
        if (number != std::round(number) || std::abs(number) > 1e15) throw refuse(Text("%1 is no whole number."));
        return static_cast<std::int64_t>(number);
    }
    // The division leaves noise in the last digit: 12.5 m is 12500 mm.
    return parseNumber(fmt::format("{:.15g}", number)).value_or(number);
}

} // namespace

std::string simpleTypeOf(const schema::Schema& schema, std::string_view type) {
    while (const DefinedType* defined = schema.type(type)) {
        if (defined->kind != DefinedType::Kind::Alias || !defined->base.aggregates.empty()) return {};
        type = defined->base.name;
    }
    return schema.entity(type) != nullptr || upperCase(type).starts_with("IFC") ? "" : upperCase(type);
}

bool isValueType(const schema::Schema& schema, std::string_view type) {
    return selects(schema, "IfcValue", type);
}

ValueType valueTypeNamed(const Document& document, std::string_view type) {
    const schema::Schema& schema = document.store().schema();
    if (isValueType(schema, type)) return typeIn(document, schema, type);
    if (upperCase(type).ends_with("MEASURE")) return {Kind::Number, "IfcReal", document.units().unitOf(type)};
    return {type == "IfcDate" ? Kind::Date : Kind::Text};
}

const char* valueAttributeOf(const Instance& property) {
    if (property.isA("IfcPropertySingleValue")) return "NominalValue";
    if (property.isA("IfcPropertyEnumeratedValue")) return "EnumerationValues";
    if (property.isA("IfcPropertyListValue")) return "ListValues";
    if (property.isA("IfcPhysicalSimpleQuantity"))
        for (const schema::Attribute& attribute : property.entity()->attributes)
            if (attribute.name.ends_with("Value")) return attribute.name.c_str();
    return nullptr;
}

ValueType valueTypeOf(const Document& document, const Instance& property) {
    const char* const attribute = valueAttributeOf(property);
    if (attribute == nullptr) return {Kind::Fixed};
    const Instance enumeration = property["EnumerationReference"].findInstance();
    const Value first = *(property[attribute].isSet() ? property[attribute] : enumeration["EnumerationValues"]).items();
    const schema::Entity& entity = *property.entity();
    ValueType type =
        property.isA("IfcPhysicalSimpleQuantity")
            ? valueTypeOf(document, document.store().schema(), entity.attributes[*entity.indexOf(attribute)])
            : valueTypeNamed(document, first.isSet() ? first.typeName() : "IfcLabel");
    type.isList = std::string_view(attribute).ends_with("Values");
    type.isRequired = false;
    type.sample = property.id();
    try {
        if (const Instance unit = (enumeration ? enumeration : property)["Unit"].findInstance())
            type.unit = readUnit(unit);
    } catch (const Refusal&) {
        return {Kind::Fixed};
    }
    if (type.kind == Kind::Text)
        for (const Value choice : enumeration["EnumerationValues"].items())
            type.choices.push_back(choice.text());
    return type;
}

ValueType valueTypeOf(const Document& document, const schema::Schema& schema, const schema::Attribute& attribute) {
    if (attribute.derived || !attribute.type.aggregates.empty() || attribute.name == "GlobalId") return {Kind::Fixed};
    ValueType type = typeIn(document, schema, attribute.type.name);
    type.isRequired = !attribute.optional;
    return type;
}

Literal literalOf(const ValueType& type, const PropertyValue& value) {
    if (const auto* measure = std::get_if<Measure>(&value)) return numberAs(type, measure->value);
    if (const auto* truth = std::get_if<bool>(&value)) return *truth;
    const auto& text = std::get<std::string>(value);
    if (type.choices.empty()) return text;
    const auto choice =
        std::ranges::find_if(type.choices, [&](const std::string& word) { return equalsIgnoringCase(word, text); });
    if (choice == type.choices.end())
        throw Refusal({}, Text("'%1' is not among the choices.").arg(text),
                      Text("Write one of %1.").arg(fmt::format("{}", fmt::join(type.choices, ", "))));
    return type.kind == Kind::Choice ? Literal::enumeration(*choice) : Literal(*choice);
}

} // namespace soffit::ifc
