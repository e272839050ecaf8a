#include "core/ifc/dialects.h"

#include "core/ifc/classes.h"
#include "core/ifc/extensions.h"
#include "core/ifc/reclasser.h"
#include "core/schema/bundled.h"

namespace soffit::ifc {
namespace {

/// Finds the official entity for each class of the extended dialect.
class Counterparts {
public:
    Counterparts(const step::Store& store, const std::vector<DialectMapping>& mappings)
        : m_classes(store), m_standard(standardSchemaOf(store)) {
        for (const DialectMapping& mapping : mappings)
            for (const ClassMapping& one : mapping.classes)
                for (const char* type : one.standard)
                    if (const schema::Entity* official = m_standard->entity(type))
                        m_known.emplace(one.extended, official);
    }

    [[nodiscard]] const schema::Schema& extendedSchema() const { return m_classes.extendedSchema(); }

    /// In the extended dialect. It has no entity if both dialects write it alike, or if it has no standard form.
    [[nodiscard]] const ClassForm& formOf(const std::string& name) {
        const auto [found, isNew] = m_forms.try_emplace(name);
        const schema::Entity* const extended = isNew ? extendedSchema().entity(name) : nullptr;
        if (extended == nullptr) return found->second;
        // A class that the file's own schema has stays, unless the extension declares it anew.
        const schema::Entity* const native = m_standard->entity(name);
        if (native != nullptr && native->attributes.size() == extended->attributes.size()) return found->second;
        const auto known = m_known.find(name);
        if (const schema::Entity* official = known != m_known.end() ? known->second : m_classes.standardEntityOf(name))
            found->second = {extended->name, extended, official};
        return found->second;
    }

private:
    Classes m_classes;
    std::shared_ptr<const schema::Schema> m_standard;
    std::map<std::string, const schema::Entity*> m_known;
    std::map<std::string, ClassForm> m_forms;
};

void convertClasses(Transaction& edit, const step::Store& before, const std::vector<DialectMapping>& mappings,
                    const Progress& progress) {
    const bool toStandard = dialectOf(edit.store()) == Dialect::Standard;
    Counterparts counterparts(before, mappings);
    Reclasser reclasser(edit, before, counterparts.extendedSchema());
    for (const Instance& object : before.instancesOf("IfcObjectDefinition")) {
        progress.throwIfCancelled();
        if (edit.store().edits().find(object.id()) != before.edits().find(object.id())) continue;
        const ClassForm& extended = counterparts.formOf(toStandard ? std::string(object.typeName()) : classOf(object));
        if (extended.entity == nullptr) continue;
        if (toStandard)
            reclasser.rewrite(object, extended, {extended.className, extended.other, extended.entity});
        else
            reclasser.rewrite(object, {extended.className, object.entity(), extended.entity}, extended);
    }
    reclasser.finish();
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

} // namespace

Dialect dialectOf(const step::Store& store) {
    return store.schema().name().ends_with(schema::extensionName) ? Dialect::Extended : Dialect::Standard;
}

void convertDialect(Transaction& edit, const Document& document, Dialect dialect,
                    const std::vector<DialectMapping>& mappings, const Progress& progress) {
    if (dialectOf(document.store()) == dialect) return;
    progress.beginStage(Text("Changing the dialect"));
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edit changes `document`.
    const Document before = document;
    switchSchema(edit, dialect == Dialect::Extended);
    for (const DialectMapping& mapping : mappings)
        if (mapping.convert) mapping.convert(edit, before, progress);
    convertClasses(edit, before.store(), mappings, progress);
    if (dialect == Dialect::Standard) refuseLeftovers(edit, before);
}

} // namespace soffit::ifc
