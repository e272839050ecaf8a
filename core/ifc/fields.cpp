#include "core/ifc/fields.h"

#include "core/ifc/class_memory.h"
#include "core/ifc/dialects.h"
#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::ifc {
using Kind = ValueType::Kind;
namespace {

/// As AttributeKeeper writes it.
ValueType asRemembered(const Document& document, ValueType type) {
    if (type.kind == Kind::Choice) return {.choices = std::move(type.choices)};
    if (type.kind == Kind::Truth) return {.choices = {"T", "F"}};
    if (type.kind == Kind::Text || type.kind == Kind::Date) type.name = "IfcText";
    if ((type.kind == Kind::Number || type.kind == Kind::Whole) && !isValueType(document.store().schema(), type.name))
        type.name = type.kind == Kind::Whole ? "IfcInteger" : "IfcReal";
    type.isRequired = false;
    return type;
}

Literal typedLiteralOf(const ValueType& type, const PropertyValue& value) {
    constexpr std::size_t longestLabel = 255;
    const auto* text = std::get_if<std::string>(&value);
    const bool isLong = text != nullptr && text->size() > longestLabel && charactersOf(*text).size() > longestLabel;
    return Literal::typed(isLong ? "IfcText" : type.name, literalOf(type, value));
}

} // namespace

Id ownSetFor(const ObjectFields& object, const std::string& name, Id sample) {
    const auto isQuantity = [&] { return object.object().store().find(sample).isA("IfcPhysicalQuantity"); };
    for (const PropertySet& set : object.sets())
        if (set.name == name && !set.inherited &&
            object.object().store().find(set.id).isA(isQuantity() ? "IfcElementQuantity" : "IfcPropertySet"))
            return set.id;
    return Id::None;
}

bool isSoffitsOwn(std::string_view set) {
    return set.starts_with("Soffit_");
}

ObjectFields::ObjectFields(const Document& document, Id object)
    : m_object(document.find(object)), m_sets(propertySetsOf(document, m_object)) {}

ObjectFields::Found ObjectFields::find(std::string_view set, std::string_view name) const {
    for (const PropertySet& candidate : m_sets)
        if (candidate.name == set)
            if (const auto found = std::ranges::find(candidate.properties, name, &Property::name);
                found != candidate.properties.end())
                return {&candidate, &*found};
    return {};
}

std::vector<TypedField> attributesOf(const Document& document, const Classes& classes, const Instance& object) {
    std::vector<TypedField> fields;
    if (object.entity() == nullptr) return fields;
    for (const schema::Attribute& attribute : object.entity()->attributes)
        fields.push_back({{"", attribute.name}, valueTypeOf(document, document.store().schema(), attribute)});
    const schema::Entity* extended =
        dialectOf(document.store()) == Dialect::Standard ? classes.extendedEntityOf(classOf(object)) : nullptr;
    if (extended != nullptr && extended->name != object.typeName())
        for (const schema::Attribute& attribute : extended->attributes)
            if (!hasAttribute(*object.entity(), attribute))
                fields.push_back({{std::string(extendedClassSet), attribute.name},
                                  asRemembered(document, valueTypeOf(document, classes.extendedSchema(), attribute))});
    std::erase_if(fields, [](const TypedField& one) { return one.type.kind == Kind::Fixed; });
    return fields;
}

PropertyValues attributeValueOf(const Document& document, const Instance& object, const std::string& name) {
    const std::optional<std::size_t> index = object.entity() != nullptr ? object.entity()->indexOf(name) : std::nullopt;
    if (!index) return {};
    // An enumeration may have the values T, F and U without being a truth.
    if (const schema::DefinedType* type = document.store().schema().type(object.entity()->attributes[*index].type.name);
        type != nullptr && type->kind == schema::DefinedType::Kind::Enumeration && object[name.c_str()].isSet())
        return {object[name.c_str()].enumeration()};
    std::optional<PropertyValue> value =
        readValue(document.units(), object[name.c_str()], {}, object.entity()->attributes[*index].type.name);
    return value ? PropertyValues{std::move(*value)} : PropertyValues();
}

Changes::Assignment assignmentOf(const ObjectFields& object, const Field& field, ObjectFields::Found present,
                                 const ValueType& type, const PropertyValues& values) {
    Changes::Assignment assignment{object.object().id()};
    const bool isOwn = present.set != nullptr && !present.set->inherited;
    if (values.empty() && type.isRequired)
        throw Refusal({}, Text("%1 must have a value.").arg(field.name), Text("Give it another one."));
    if (values.empty() && present.set != nullptr && !isOwn)
        throw Refusal({}, Text("%1 belongs to the element's type.").arg(field.name),
                      Text("Give the element another value, or select the type and remove it there."));
    if (type.kind == Kind::Fixed &&
        (!values.empty() || present.set == nullptr || present.set->id == present.property->id))
        throw Refusal(
            {},
            Text("%1 is a range, a table, a reference or part of a fixed set, and cannot be edited.").arg(field.name),
            Text("Leave it as it is."));
    if (field.set.empty()) {
        if (!values.empty()) assignment.value = std::make_shared<Literal>(literalOf(type, values.front()));
        return assignment;
    }
    const bool isQuantity =
        type.sample != Id::None && object.object().store().find(type.sample).isA("IfcPhysicalQuantity");
    assignment.set = isOwn ? present.set->id : ownSetFor(object, field.set, type.sample);
    assignment.former = isOwn ? present.property->id : Id::None;
    assignment.sample = type.sample;
    if (values.empty()) return assignment;
    if (type.isList) {
        std::vector<Literal> items;
        items.reserve(values.size());
        for (const PropertyValue& value : values)
            items.push_back(typedLiteralOf(type, value));
        assignment.value = std::make_shared<Literal>(Literal::list(items));
    } else {
        assignment.value = std::make_shared<Literal>((isQuantity ? literalOf : typedLiteralOf)(type, values.front()));
    }
    return assignment;
}

void applyChanges(Transaction& edit, const Changes& changes, const Progress& progress) {
    assignClasses(edit, changes.classes);
    PropertyWriter writer(edit, PropertyWriter::Sets::Shared);
    PropertyWriter memoryWriter(edit, PropertyWriter::Sets::Own);
    writer.reserve(changes.assignments.size());
    std::unordered_map<const Literal*, Id> made;
    const auto share = 0.8 / static_cast<double>(changes.assignments.size() + 1);
    for (std::size_t done = 0; const Changes::Assignment& one : changes.assignments) {
        if (++done % 1024 == 0) progress.report(static_cast<double>(done) * share);
        const Field& field = changes.fields[one.field];
        if (field.set.empty()) {
            edit.set(one.object, field.name, one.value ? *one.value : Literal());
            continue;
        }
        PropertyWriter& own = isSoffitsOwn(field.set) ? memoryWriter : writer;
        Id alone = Id::None;
        Id& property = one.value.use_count() > 1 ? made[one.value.get()] : alone;
        if (one.value && property == Id::None && one.sample == Id::None) {
            property = own.single(field.name, *one.value);
        } else if (one.value && property == Id::None) {
            // A part of a complex property is named after its whole only here.
            const Instance sample = edit.store().find(one.sample);
            property = own.copy(one.sample, one.former == one.sample ? nameOf(sample) : field.name,
                                valueAttributeOf(sample), *one.value);
        }
        own.put({one.object, field.set, one.set, one.former}, property);
    }
    writer.finish();
    memoryWriter.finish();
}

} // namespace soffit::ifc
