#include "core/ifc/class_memory.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"
#include "core/ifc/value_types.h"

#include <algorithm>

namespace soffit::ifc {
using schema::Attribute;
using schema::DefinedType;
namespace {

bool hasWord(const DefinedType* type, std::string_view word) {
    return type != nullptr && type->kind == DefinedType::Kind::Enumeration &&
           std::ranges::count(type->members, word) != 0;
}

/// The word as a value of an enumeration, or of the first in a select that has it. Unset if none has.
Literal wordOf(const schema::Schema& schema, const std::string& typeName, std::string_view word) {
    const DefinedType* type = schema.type(typeName);
    if (hasWord(type, word)) return Literal::enumeration(word);
    if (type != nullptr && type->kind == DefinedType::Kind::Select)
        for (const std::string& member : type->members)
            if (hasWord(schema.type(member), word)) return Literal::typed(member, Literal::enumeration(word));
    return {};
}

} // namespace

ClassMemory::ClassMemory(const Instance& object, std::string_view name) : setName(name) {
    for (const Instance& found : object.isA("IfcTypeObject") ? object["HasPropertySets"].findInstances()
                                                             : related(object, "IfcRelDefinesByProperties",
                                                                       "RelatedObjects", "RelatingPropertyDefinition"))
        if (nameOf(found) == name) set = found;
    if (set) properties = set["HasProperties"].findInstances();
}

Instance ClassMemory::find(std::string_view name) const {
    const auto found = std::ranges::find(properties, name, nameOf);
    return found != properties.end() ? *found : Instance();
}

bool hasAttribute(const schema::Entity& entity, const Attribute& attribute) {
    const std::optional<std::size_t> index = entity.indexOf(attribute.name);
    if (!index) return false;
    const std::string& type = entity.attributes[*index].type.name;
    return type == attribute.type.name ||
           (containsIgnoringCase(type, "Boolean") && containsIgnoringCase(attribute.type.name, "Boolean"));
}

Literal placeholderFor(const schema::Schema& schema, const Attribute& attribute) {
    return wordOf(schema, attribute.type.name, attribute.name == "CompositionType" ? "ELEMENT" : "NOTDEFINED");
}

Id AttributeKeeper::propertyFor(const Instance& object, const Attribute& attribute, std::string_view name) {
    const Value value = object[attribute.name.c_str()];
    const Instance target = value.findInstance();
    if (target.isA("IfcAddress") && attribute.type.aggregates.empty())
        return m_edit.create("IfcPropertyReferenceValue", {{"Name", name}, {"PropertyReference", target.id()}});
    const bool isMeasure = attribute.type.name.ends_with("Measure") && isValueType(m_extended, attribute.type.name);
    std::vector<Literal> items;
    for (const Value item : (target.isA("IfcDirection") ? target["DirectionRatios"] : value).items()) {
        const bool isReal = item.written().find('.') != std::string_view::npos;
        if (item.unwrapped().kind() == Value::Kind::Enumeration)
            items.push_back(Literal::typed("IfcLabel", item.enumeration()));
        else if (item.kind() == Value::Kind::String)
            items.push_back(Literal::typed("IfcText", item));
        else if (item.kind() == Value::Kind::Number)
            items.push_back(Literal::typed(isMeasure ? attribute.type.name : isReal ? "IfcReal" : "IfcInteger", item));
        else if (item.kind() == Value::Kind::Typed && isValueType(m_extended, item.typeName()))
            items.emplace_back(item);
        else if (item.findInstance().isA("IfcObjectDefinition"))
            items.push_back(Literal::typed("IfcIdentifier", globalIdOf(item.findInstance())));
        else
            throw Refusal(object.place(),
                          Text("%1 of %2 has no form in the other class or dialect, and would be lost.")
                              .arg(attribute.name)
                              .arg(labelOf(object)),
                          Text("Remove it, or keep the class and the dialect."));
    }
    if (target.isA("IfcDirection") && m_before.source().find(target.id()) != nullptr &&
        !m_before.source().isShared(target.id()))
        m_edit.remove(target.id());
    if (items.size() == 1) return m_writer.single(name, items.front());
    return m_edit.create("IfcPropertyListValue",
                         {{"Name", name}, {"ListValues", items.empty() ? Literal() : Literal::list(items)}});
}

Literal AttributeKeeper::itemFrom(const Value& item, const Attribute& attribute) {
    const std::string& typeName = attribute.type.name;
    const DefinedType* type = m_extended.type(typeName);
    const bool isSelect = type != nullptr && type->kind == DefinedType::Kind::Select;
    // An object that was deleted meanwhile drops out, as it would have in the other dialect.
    if (equalsIgnoringCase(item.typeName(), "IfcIdentifier") && (isSelect || m_extended.entity(typeName) != nullptr))
        if (const Id object = objectWith(item.text()); object != Id::None || !isSelect) return object;
    const std::string simple = simpleTypeOf(m_extended, typeName);
    if (equalsIgnoringCase(item.typeName(), "IfcLabel") && simple != "STRING") {
        const std::string word = item.text();
        if (Literal known = wordOf(m_extended, typeName, word); known.written() != "$") return known;
        if (word == "T" || word == "F" || word == "U") return Literal::enumeration(word);
        // A value that the schema lacks was in the file before, and goes back as it was.
        const auto isLetter = [](char letter) {
            return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
        };
        if (!isSelect && (word.empty() || !std::ranges::all_of(word, isLetter)))
            throw item.refusal(Text("a value of %1").arg(typeName));
        if (!isSelect) return Literal::enumeration(word);
    }
    return isSelect ? item : item.unwrapped();
}

Literal AttributeKeeper::valueFrom(const Instance& property, const Attribute& attribute) {
    if (property.isA("IfcPropertyReferenceValue")) return property["PropertyReference"].reference();
    std::vector<Literal> items;
    for (const Value item : property[property.isA("IfcPropertyListValue") ? "ListValues" : "NominalValue"].items())
        if (Literal value = itemFrom(item, attribute); value.written() != "$") items.push_back(std::move(value));
    if (items.empty()) return {};
    if (attribute.type.name == "IfcDirection")
        return m_edit.create("IfcDirection", {{"DirectionRatios", Literal::list(items)}});
    return attribute.type.aggregates.empty() && items.size() == 1 ? items.front() : Literal::list(items);
}

Id AttributeKeeper::objectWith(const std::string& globalId) {
    if (m_objects.empty())
        for (const Instance& object : m_before.instancesOf("IfcObjectDefinition"))
            m_objects.emplace(globalIdOf(object), object.id());
    return m_objects[globalId];
}

} // namespace soffit::ifc
