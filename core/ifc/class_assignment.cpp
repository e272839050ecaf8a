#include "core/ifc/classes.h"
#include "core/ifc/dialects.h"
#include "core/ifc/lists.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/ifc/reclasser.h"

#include <algorithm>
#include <set>

namespace soffit::ifc {
namespace {

using NewClasses = std::map<Id, std::string>;

ClassForm formOf(const Classes& classes, const std::string& name, Dialect dialect) {
    const schema::Entity* const extended = classes.extendedEntityOf(name);
    const schema::Entity* const standard = classes.standardEntityOf(name);
    return dialect == Dialect::Extended ? ClassForm{name, extended, standard} : ClassForm{name, standard, extended};
}

/// Such as IfcRelCoversSpaces, which needs an IfcCovering, and a slab's Segments.
void refuseBrokenReferences(const step::Store& store, const NewClasses& changes) {
    std::unordered_map<const schema::Entity*, std::vector<const schema::Attribute*>> narrow;
    for (const char* type : {"IfcRelationship", "IfcBridgeElement"}) {
        for (const Instance& holder : store.instancesOf(type)) {
            const auto [attributes, isNew] = narrow.try_emplace(holder.entity());
            if (isNew)
                for (const schema::Attribute& attribute : holder.entity()->attributes)
                    if (const schema::Entity* wanted = store.schema().entity(attribute.type.name);
                        wanted != nullptr && wanted->isA("IfcProduct"))
                        attributes->second.push_back(&attribute);
            for (const schema::Attribute* attribute : attributes->second)
                for (const Instance& target : holder[attribute->name.c_str()].findInstances())
                    if (changes.contains(target.id()) && !target.isA(attribute->type.name))
                        throw Refusal(holder.place(),
                                      Text("'%1' stands in %2 of this %3, which needs an %4.")
                                          .arg(labelOf(target))
                                          .arg(attribute->name)
                                          .arg(holder.typeName())
                                          .arg(attribute->type.name),
                                      Text("Choose a class of that kind."));
        }
    }
}

/// A type for some of another's occurrences, with the same shapes, sets, materials and classifications.
void splitType(Transaction& edit, const step::Store& before, const Instance& type, const schema::Entity& entity,
               const std::vector<Id>& occurrences) {
    std::vector<Transaction::NamedValue> values;
    for (const schema::Attribute& attribute : entity.attributes) {
        const Value value = type[attribute.name.c_str()];
        if (value.isSet() && hasAttribute(*type.entity(), attribute))
            values.push_back({attribute.name, value});
        else if (!attribute.optional)
            values.push_back({attribute.name, placeholderFor(before.schema(), attribute)});
    }
    const Id copy = createRooted(edit, entity.name, values);
    for (const Instance& association : type.referrers("IfcRelAssociates", "RelatedObjects"))
        addToList(edit, association.id(), "RelatedObjects", {copy});
    createRooted(edit, "IfcRelDefinesByType", {{"RelatedObjects", occurrences}, {"RelatingType", copy}});
    const std::set<Id> leaving(occurrences.begin(), occurrences.end());
    for (const Instance& relation : type.referrers("IfcRelDefinesByType", "RelatingType"))
        takeFromList(edit, relation.id(), "RelatedObjects", leaving);
}

/// IFC wants an IfcBeam's type to be an IfcBeamType.
void retype(Transaction& edit, const step::Store& before, const Classes& classes, const NewClasses& changes,
            Reclasser& reclasser) {
    std::set<Id> types;
    for (const auto& [object, name] : changes)
        if (const Instance type = typeOf(before.find(object)); type.isA("IfcElementType")) types.insert(type.id());
    for (const Id id : types) {
        const Instance type = before.find(id);
        std::map<std::string, std::vector<Id>> byType;
        for (const Instance& occurrence : related(type, "IfcRelDefinesByType", "RelatingType", "RelatedObjects")) {
            const auto change = changes.find(occurrence.id());
            const schema::Entity* wanted =
                change != changes.end()
                    ? before.schema().entity(classes.standardEntityOf(change->second)->name + "Type")
                    : nullptr;
            byType[wanted != nullptr && !wanted->abstract ? wanted->name : type.entity()->name].push_back(
                occurrence.id());
        }
        // In IFC2X3 a type's sets are its alone, and no rule asks for the match.
        if (byType.size() > 1 && before.schema().name().starts_with("IFC2X3")) continue;
        const std::string heir = byType.contains(type.entity()->name) ? type.entity()->name : byType.begin()->first;
        for (const auto& [name, occurrences] : byType)
            if (name != heir) splitType(edit, before, type, *before.schema().entity(name), occurrences);
        const schema::Entity* const entity = before.schema().entity(heir);
        if (heir != type.entity()->name)
            reclasser.rewrite(type, {type.entity()->name, type.entity(), type.entity()}, {heir, entity, entity});
    }
}

} // namespace

void assignClasses(Transaction& edit, const std::vector<ClassChange>& changes) {
    if (changes.empty()) return;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edit changes its store.
    const step::Store before = edit.store();
    const Classes classes(before);
    const Dialect dialect = dialectOf(before);
    std::map<std::string, ObjectClass> targets;
    NewClasses wanted;
    for (const auto& [id, name] : changes) {
        auto target = targets.find(name);
        if (target == targets.end()) target = targets.emplace(name, classes.named(name)).first;
        if (std::optional<Problem> objection = objectionTo(before.find(id), target->second))
            throw Refusal({std::move(*objection)});
        wanted[id] = target->second.name;
    }
    Reclasser reclasser(edit, before, classes.extendedSchema());
    std::map<std::string, ClassForm> forms;
    const auto form = [&](const std::string& name) -> const ClassForm& {
        const auto found = forms.find(name);
        return found != forms.end() ? found->second : forms[name] = formOf(classes, name, dialect);
    };
    for (auto change = wanted.begin(); change != wanted.end();) {
        const Instance object = before.find(change->first);
        ClassForm from = form(classOf(object));
        if (from.className == change->second) {
            change = wanted.erase(change);
            continue;
        }
        from.entity = object.entity();
        if (from.other == nullptr) from.other = object.entity();
        reclasser.rewrite(object, from, form(change->second));
        ++change;
    }
    retype(edit, before, classes, wanted, reclasser);
    refuseBrokenReferences(edit.store(), wanted);
    reclasser.finish();
}

void assignClass(Transaction& edit, Id object, std::string_view className) {
    assignClasses(edit, {{object, std::string(className)}});
}

} // namespace soffit::ifc
