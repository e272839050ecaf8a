#include "core/ifc/dialects.h"

#include "core/base/strings.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/schema/bundled.h"

namespace soffit::ifc {
namespace {

using schema::Attribute;
using schema::DefinedType;
using NamedValues = std::vector<Transaction::NamedValue>;

constexpr const char* classProperty = "Class";

/// The set that holds what an object had in that dialect.
const char* memoryOf(Dialect dialect) {
    return dialect == Dialect::Extended ? "Soffit_ExtendedClass" : "Soffit_StandardClass";
}

/// Whether a value of the one may stand for the other.
bool isSame(const Attribute& attribute, const schema::Entity& other) {
    const std::optional<std::size_t> index = other.indexOf(attribute.name);
    if (!index) return false;
    const std::string& type = other.attributes[*index].type.name;
    return type == attribute.type.name ||
           (containsIgnoringCase(type, "Boolean") && containsIgnoringCase(attribute.type.name, "Boolean"));
}

/// What an object had in the dialect that it is about to get back.
struct Memory {
    Instance relation;
    Instance set;
    std::map<std::string, Instance> properties;

    Memory(const Instance& object, Dialect dialect) {
        for (const Instance& found : object.referrers("IfcRelDefinesByProperties", "RelatedObjects")) {
            const Instance definition = found["RelatingPropertyDefinition"].findInstance();
            if (nameOf(definition) != memoryOf(dialect)) continue;
            relation = found;
            set = definition;
            for (const Instance& property : set["HasProperties"].findInstances())
                properties[nameOf(property)] = property;
        }
    }
    [[nodiscard]] Instance find(const std::string& name) const {
        const auto found = properties.find(name);
        return found != properties.end() ? found->second : Instance();
    }
    [[nodiscard]] std::string className() const { return find(classProperty)["NominalValue"].text(); }
};

class Converter {
public:
    Converter(Transaction& edit, const Document& before, Dialect dialect)
        : m_edit(edit), m_before(before), m_dialect(dialect), m_owner(ownerHistoryFor(edit)) {}

    void changeClass(const Instance& object, const char* type) {
        const schema::Entity& entity = m_edit.concreteEntity(type);
        const Memory memory(object, m_dialect);
        NamedValues values;
        std::vector<Id> remembered;
        if (m_dialect == Dialect::Standard)
            remembered.push_back(single(classProperty, Literal::typed("IfcLabel", object.typeName())));
        for (const Attribute& attribute : object.entity()->attributes) {
            const Value value = object[attribute.name.c_str()];
            if (!value.isSet()) continue;
            if (isSame(attribute, entity))
                values.push_back({attribute.name, value});
            else
                remembered.push_back(propertyFor(object, attribute, value));
        }
        for (const Attribute& attribute : entity.attributes)
            if (const Instance property = memory.find(attribute.name); property && !isSame(attribute, *object.entity()))
                values.push_back({attribute.name, valueFrom(property, attribute)});
        // Other programs show the ObjectType.
        const bool isSameClass = entity.name == object.typeName();
        if (m_dialect == Dialect::Standard && !isSameClass && !object["ObjectType"].isSet())
            values.push_back({"ObjectType", object.typeName()});
        if (m_dialect == Dialect::Extended && object["ObjectType"].text() == type) values.push_back({"ObjectType", {}});
        m_edit.replace(object.id(), type, values);

        forget(memory, object.id());
        if (remembered.size() > (isSameClass && m_dialect == Dialect::Standard ? 1 : 0))
            remember(object.id(), remembered);
        else if (!remembered.empty())
            m_edit.remove(remembered.front());
    }

private:
    Id single(std::string_view name, const Literal& value) {
        return m_edit.create("IfcPropertySingleValue", {{"Name", name}, {"NominalValue", value}});
    }

    /// An object is remembered by its GlobalId, and a direction by its ratios.
    Id propertyFor(const Instance& object, const Attribute& attribute, const Value& value) {
        std::vector<Literal> items;
        const Instance direction = value.findInstance();
        for (const Value item : (direction.isA("IfcDirection") ? direction["DirectionRatios"] : value).items()) {
            const bool isReal = item.written().find('.') != std::string_view::npos;
            if (item.kind() == Value::Kind::Enumeration)
                items.push_back(Literal::typed("IfcLabel", item.enumeration()));
            else if (item.kind() == Value::Kind::String)
                items.push_back(Literal::typed("IfcText", item));
            else if (item.kind() == Value::Kind::Number)
                items.push_back(Literal::typed(isReal ? "IfcReal" : "IfcInteger", item));
            else if (item.findInstance().isA("IfcObjectDefinition"))
                items.push_back(Literal::typed("IfcIdentifier", globalIdOf(item.findInstance())));
            else
                throw Refusal(object.place(),
                              Text("%1 of %2 has no form in the other dialect, and would be lost.")
                                  .arg(attribute.name)
                                  .arg(labelOf(object)),
                              Text("Remove it, or keep the model's dialect."));
        }
        if (direction.isA("IfcDirection") && m_before.store().source().find(direction.id()) != nullptr &&
            !m_before.store().source().isShared(direction.id()))
            m_edit.remove(direction.id());
        if (items.size() == 1) return single(attribute.name, items.front());
        return m_edit.create("IfcPropertyListValue", {{"Name", attribute.name}, {"ListValues", Literal::list(items)}});
    }

    Literal valueFrom(const Instance& property, const Attribute& attribute) {
        const DefinedType* type = m_edit.store().schema().type(attribute.type.name);
        std::vector<Literal> items;
        for (const Value item :
             property[property.isA("IfcPropertyListValue") ? "ListValues" : "NominalValue"].items()) {
            if (equalsIgnoringCase(item.typeName(), "IfcIdentifier")) {
                // An object that was deleted meanwhile drops out, as it would have in the other dialect.
                if (const Id object = objectWith(item.text()); object != Id::None) items.emplace_back(object);
            } else if (equalsIgnoringCase(item.typeName(), "IfcLabel")) {
                const bool isKnown = type != nullptr && type->kind == DefinedType::Kind::Enumeration
                                         ? std::ranges::count(type->members, item.text()) != 0
                                         : item.text() == "T" || item.text() == "F" || item.text() == "U";
                if (!isKnown) throw item.refusal(Text("a value of %1").arg(attribute.type.name));
                items.push_back(Literal::enumeration(item.text()));
            } else {
                items.emplace_back(item.unwrapped());
            }
        }
        if (items.empty()) return {};
        if (attribute.type.name == "IfcDirection")
            return m_edit.create("IfcDirection", {{"DirectionRatios", Literal::list(items)}});
        return attribute.type.aggregates.empty() ? items.front() : Literal::list(items);
    }

    Id objectWith(const std::string& globalId) {
        if (m_objects.empty())
            for (const Instance& object : m_before.instancesOf("IfcObjectDefinition"))
                m_objects.emplace(globalIdOf(object), object.id());
        return m_objects[globalId];
    }

    void remember(Id object, const std::vector<Id>& properties) {
        const char* const name = memoryOf(m_dialect == Dialect::Standard ? Dialect::Extended : Dialect::Standard);
        const Id set = m_edit.create(
            "IfcPropertySet",
            {{"GlobalId", newGlobalId()}, {"OwnerHistory", m_owner}, {"Name", name}, {"HasProperties", properties}});
        m_edit.create("IfcRelDefinesByProperties", {{"GlobalId", newGlobalId()},
                                                    {"OwnerHistory", m_owner},
                                                    {"RelatedObjects", std::vector{object}},
                                                    {"RelatingPropertyDefinition", set}});
    }

    /// Programs that shrink files let objects share a set, and sets a property.
    void forget(const Memory& memory, Id object) {
        if (!memory.relation) return;
        std::vector<Id> others;
        for (const Value item : m_edit.store().find(memory.relation.id())["RelatedObjects"].items())
            if (item.reference() != object) others.push_back(item.reference());
        if (!others.empty()) return m_edit.set(memory.relation.id(), "RelatedObjects", others);
        m_edit.remove(memory.relation.id());
        if (m_before.store().source().isShared(memory.set.id())) return;
        m_edit.remove(memory.set.id());
        for (const auto& [name, property] : memory.properties)
            if (!m_before.store().source().isShared(property.id())) m_edit.remove(property.id());
    }

    Transaction& m_edit;
    const Document& m_before;
    Dialect m_dialect;
    Id m_owner;
    std::unordered_map<std::string, Id> m_objects;
};

void convertClass(Converter& converter, const Transaction& edit, const Document& before, const ClassMapping& mapping) {
    const bool toStandard = dialectOf(edit.store()) == Dialect::Standard;
    const schema::Schema& standard = (toStandard ? edit.store() : before.store()).schema();
    const schema::Schema& extended = (toStandard ? before.store() : edit.store()).schema();
    const auto official =
        std::ranges::find_if(mapping.standard, [&](const char* type) { return standard.entity(type); });
    if (official == mapping.standard.end()) return;
    // A class that the file's own schema has stays, unless the extension declares it anew.
    const schema::Entity* native = standard.entity(mapping.extended);
    if (native != nullptr && native->attributes.size() == extended.entity(mapping.extended)->attributes.size()) return;
    const char* const from = toStandard ? mapping.extended : *official;
    for (const Instance& object : before.instancesOf(from)) {
        if (object.typeName() != from ||
            edit.store().edits().find(object.id()) != before.store().edits().find(object.id()))
            continue;
        if (toStandard || native != nullptr || Memory(object, Dialect::Extended).className() == mapping.extended)
            converter.changeClass(object, toStandard ? *official : mapping.extended);
    }
}

void refuseLeftovers(const Transaction& edit, const Document& before) {
    std::unordered_map<const schema::Entity*, bool> isOfficial;
    for (const Id id : before.store().allIds()) {
        const Instance instance = before.find(id);
        if (instance.entity() == nullptr) continue;
        const auto [known, isNew] = isOfficial.try_emplace(instance.entity());
        if (isNew) known->second = edit.store().schema().entity(instance.typeName()) != nullptr;
        if (!known->second && edit.store().edits().find(id) == before.store().edits().find(id))
            throw Refusal(
                instance.place(),
                Text("This %1 has no form in the standard dialect, and would be lost.").arg(instance.typeName()),
                Text("Remove it, or keep the model's dialect."));
    }
}

/// The official schema first, since other programs read only that name.
void nameSchemas(Transaction& edit, Dialect dialect, const std::string& baseName) {
    std::vector<Literal> names;
    for (const Value name : (*edit.store().header("FILE_SCHEMA").arguments().items()).items())
        if (!equalsIgnoringCase(trimmed(name.text()), schema::extensionName)) names.emplace_back(name);
    if (names.empty()) names.emplace_back(baseName);
    if (dialect == Dialect::Extended) names.emplace_back(schema::extensionName);
    edit.setInHeader("FILE_SCHEMA", 0, Literal::list(names));
}

} // namespace

Dialect dialectOf(const step::Store& store) {
    return store.schema().name().ends_with(schema::extensionName) ? Dialect::Extended : Dialect::Standard;
}

DialectMapping bridgeClasses() {
    return {{{"IfcBridge", {"IfcBuilding"}},
             {"IfcBridgeGirder", {"IfcBeam"}},
             {"IfcBridgeMember", {"IfcMember"}},
             {"IfcCivilElement", {"IfcBuildingElementProxy"}}}};
}

void convertDialect(Transaction& edit, const Document& document, Dialect dialect,
                    const std::vector<DialectMapping>& mappings, const Progress& progress) {
    if (dialectOf(document.store()) == dialect) return;
    progress.beginStage(Text("Changing the dialect"));
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edit changes `document`.
    const Document before = document;
    const std::string& name = before.store().schema().name();
    const std::string baseName = name.substr(0, name.find('+'));
    edit.setSchema((dialect == Dialect::Extended ? schema::extendedSchema : schema::bundledSchema)(baseName));
    nameSchemas(edit, dialect, baseName);
    for (const DialectMapping& mapping : mappings)
        if (mapping.convert) mapping.convert(edit, before, progress);
    Converter converter(edit, before, dialect);
    for (const DialectMapping& mapping : mappings)
        for (const ClassMapping& one : mapping.classes)
            convertClass(converter, edit, before, one);
    if (dialect == Dialect::Standard) refuseLeftovers(edit, before);
}

} // namespace soffit::ifc
