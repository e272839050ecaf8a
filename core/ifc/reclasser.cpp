#include "core/ifc/reclasser.h"

#include "core/ifc/classes.h"
#include "core/ifc/dialects.h"
#include "core/ifc/objects.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace soffit::ifc {
using schema::Attribute;
namespace {

/// The PredefinedType that the class gives this attribute, if it is one and has that value.
std::string_view predefinedFor(const schema::Schema& schema, const std::string& className, const Attribute& attribute) {
    const ObjectClass* known = attribute.name == "PredefinedType" ? findBuiltInClass(className) : nullptr;
    const schema::DefinedType* type = known != nullptr ? schema.type(attribute.type.name) : nullptr;
    return type != nullptr && std::ranges::count(type->members, known->predefined) != 0 ? known->predefined : "";
}

/// Whether the entity does not say what class it is.
bool needsName(const ClassForm& form) {
    if (form.className.find('.') != std::string::npos) return !form.entity->indexOf("PredefinedType");
    return form.className != form.entity->name;
}

} // namespace

struct Reclasser::Work {
    const Instance& object;
    const ClassForm& from;
    const ClassForm& to;
    std::vector<Transaction::NamedValue> values;
    /// The properties that it is to remember for the other dialect, and those of its former class, by name.
    std::vector<Id> remembered;
    std::vector<std::pair<std::string, Id>> lost;
    Id classProperty = Id::None;

    [[nodiscard]] bool isNewClass() const { return from.className != to.className; }
    [[nodiscard]] bool has(std::string_view attribute) const {
        return std::ranges::count(values, attribute, &Transaction::NamedValue::attribute) != 0;
    }
};

Reclasser::Reclasser(Transaction& edit, const step::Store& before, const schema::Schema& extended)
    : m_edit(edit), m_extended(extended), m_wasExtended(dialectOf(before) == Dialect::Extended),
      m_isExtended(dialectOf(edit.store()) == Dialect::Extended), m_writer(edit, PropertyWriter::Sets::Own),
      m_keeper(edit, before, extended, m_writer) {}

void Reclasser::carryAttributes(Work& work) {
    const std::vector<Attribute>& attributes = work.object.entity()->attributes;
    for (std::size_t index = 0; const Value value : work.object.arguments().items()) {
        // Exporters of draft schemas write further attributes, of which nobody knows the names.
        if (index >= attributes.size()) {
            const std::string name = fmt::format("{}.Attribute{}", work.object.typeName(), ++index);
            if (value.isSet() && value.enumeration() != "NOTDEFINED")
                work.lost.emplace_back(name, m_writer.single(name, Literal::typed("IfcText", value.written())));
            continue;
        }
        const Attribute& attribute = attributes[index++];
        if (!value.isSet()) continue;
        const std::string word = value.enumeration();
        const bool saysClass = !word.empty() && word == predefinedFor(m_extended, work.from.className, attribute);
        const bool isKept = hasAttribute(*work.to.entity, attribute);
        if (saysClass && (work.isNewClass() || !isKept)) continue;
        if (isKept) {
            work.values.push_back({attribute.name, value});
            continue;
        }
        const bool isPlaceholder = placeholderFor(m_extended, attribute).written() == value.written();
        const bool comesBack = !attribute.optional && predefinedFor(m_extended, work.to.className, attribute).empty();
        if (isPlaceholder && (work.isNewClass() || comesBack)) continue;
        if (hasAttribute(*work.to.other, attribute)) {
            work.remembered.push_back(m_keeper.propertyFor(work.object, attribute, attribute.name));
        } else if (word != "USERDEFINED") {
            const std::string name = std::string(work.object.typeName()) + '.' + attribute.name;
            work.lost.emplace_back(name, m_keeper.propertyFor(work.object, attribute, name));
        }
    }
}

void Reclasser::carryMemory(Work& work, const ClassMemory& memory) {
    for (const Instance& property : memory.properties) {
        const std::string name = nameOf(property);
        if (name == classProperty) continue;
        const std::optional<std::size_t> index = work.from.other->indexOf(name);
        const Attribute* attribute = index ? &work.from.other->attributes[*index] : nullptr;
        if (attribute != nullptr && hasAttribute(*work.to.entity, *attribute)) {
            if (!work.has(name)) work.values.push_back({attribute->name, m_keeper.valueFrom(property, *attribute)});
        } else if (attribute != nullptr && hasAttribute(*work.to.other, *attribute)) {
            work.remembered.push_back(property.id());
        } else {
            const std::string former = work.from.other->name + '.' + name;
            work.lost.emplace_back(former, m_writer.copy(property.id(), former, "Name", former));
        }
    }
}

/// Other programs show the ObjectType, so the class stands there too unless the model has a use for it.
void Reclasser::nameClass(Work& work) {
    const bool namesOldClass = work.object["ObjectType"].text() == work.from.className;
    if (namesOldClass && needsName(work.from)) {
        std::erase_if(work.values, [](const auto& named) { return named.attribute == "ObjectType"; });
    } else if (namesOldClass && needsName(work.to) && !work.isNewClass()) {
        work.remembered.push_back(m_writer.single("ObjectType", Literal::typed("IfcText", work.from.className)));
    }
    if (!needsName(work.to) && (m_isExtended || work.remembered.empty())) return;
    work.classProperty = m_writer.single(classProperty, Literal::typed("IfcLabel", work.to.className));
    if (needsName(work.to) && !work.has("ObjectType")) work.values.push_back({"ObjectType", work.to.className});
}

void Reclasser::supplyMissing(Work& work) const {
    for (const Attribute& attribute : work.to.entity->attributes) {
        const std::string_view word = predefinedFor(m_extended, work.to.className, attribute);
        const bool isFastener = work.to.className.find('.') != std::string::npos;
        const bool isVague = work.isNewClass() && work.object["PredefinedType"].enumeration() == "NOTDEFINED";
        if (!word.empty() && (work.isNewClass() || !hasAttribute(*work.from.entity, attribute)) &&
            (!work.has(attribute.name) || isFastener || isVague)) {
            work.values.push_back({attribute.name, Literal::enumeration(word)});
        } else if (!attribute.optional && !attribute.derived && !work.has(attribute.name)) {
            // What a user's extension requires may be missing for now: the check lists it.
            work.values.push_back({attribute.name, placeholderFor(m_extended, attribute)});
        }
    }
}

void Reclasser::replaceMemory(const Instance& object, const ClassMemory& memory, const std::vector<Id>& properties) {
    for (const Instance& property : memory.properties)
        m_writer.put({object.id(), memory.setName, memory.set.id(), property.id()}, Id::None);
    for (const Id property : properties)
        m_writer.put({object.id(), memory.setName, memory.set.id()}, property);
}

void Reclasser::rewrite(const Instance& object, const ClassForm& from, const ClassForm& to) {
    Work work{object, from, to};
    const ClassMemory ofExtended(object, extendedClassSet);
    const ClassMemory ofStandard(object, standardClassSet);
    carryAttributes(work);
    nameClass(work);
    carryMemory(work, m_wasExtended ? ofStandard : ofExtended);
    supplyMissing(work);
    m_edit.replace(object.id(), to.entity->name, work.values);

    std::vector<Id> forExtended;
    if (work.classProperty != Id::None) forExtended.push_back(work.classProperty);
    if (!m_isExtended) std::ranges::copy(std::exchange(work.remembered, {}), std::back_inserter(forExtended));
    replaceMemory(object, ofExtended, forExtended);
    replaceMemory(object, ofStandard, work.remembered);
    if (work.lost.empty()) return;
    const ClassMemory former(object, formerClassSet);
    for (const auto& [name, property] : work.lost)
        m_writer.put({object.id(), formerClassSet, former.set.id(), former.find(name).id()}, property);
}

} // namespace soffit::ifc
