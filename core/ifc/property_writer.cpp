#include "core/ifc/property_writer.h"

#include "core/ifc/lists.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/ifc/removal.h"

#include <algorithm>
#include <set>
#include <utility>

namespace soffit::ifc {
namespace {

constexpr const char* definesByProperties = "IfcRelDefinesByProperties";

const char* listOf(const Instance& whole) {
    if (whole.isA("IfcElementQuantity")) return "Quantities";
    return whole.isA("IfcPhysicalComplexQuantity") ? "HasQuantities" : "HasProperties";
}

Id copyOf(Transaction& edit, Id original, const std::vector<Transaction::NamedValue>& changes) {
    const Instance instance = edit.store().find(original);
    const schema::Entity& entity = edit.concreteEntity(instance.typeName());
    std::vector<Transaction::NamedValue> values;
    values.reserve(entity.attributes.size() + changes.size());
    for (const schema::Attribute& attribute : entity.attributes)
        values.push_back({attribute.name, instance[attribute.name.c_str()].isSet()
                                              ? Literal(instance[attribute.name.c_str()])
                                              : Literal()});
    values.insert(values.end(), changes.begin(), changes.end());
    return edit.create(instance.typeName(), values);
}

Id holderOf(const Instance& object, Id set) {
    if (set == Id::None) return Id::None;
    if (object.isA("IfcTypeObject")) return object.id();
    for (const Instance& relation : object.referrers(definesByProperties, "RelatedObjects"))
        if (std::ranges::count(idsIn(relation["RelatingPropertyDefinition"]), set) != 0) return relation.id();
    return Id::None;
}

std::size_t usersOfSet(const Instance& set) {
    return set.referrers(definesByProperties, "RelatingPropertyDefinition").size() +
           set.referrers("IfcTypeObject", "HasPropertySets").size();
}

bool isInUse(const Instance& property) {
    constexpr std::pair<const char*, const char*> users[]{
        {"IfcPropertySet", "HasProperties"},
        {"IfcElementQuantity", "Quantities"},
        {"IfcComplexProperty", "HasProperties"},
        {"IfcPhysicalComplexQuantity", "HasQuantities"},
        {"IfcExtendedProperties", "Properties"},
        {"IfcExtendedMaterialProperties", "ExtendedProperties"},
        {"IfcPropertyDependencyRelationship", "DependingProperty"},
        {"IfcPropertyDependencyRelationship", "DependantProperty"},
        {"IfcExternalReferenceRelationship", "RelatedResourceObjects"},
        {"IfcResourceApprovalRelationship", "RelatedResourceObjects"},
        {"IfcResourceConstraintRelationship", "RelatedResourceObjects"},
        {"IfcApprovalPropertyRelationship", "ApprovedProperties"},
        {"IfcPropertyConstraintRelationship", "RelatedProperties"}};
    return std::ranges::any_of(users,
                               [&](const auto& user) { return !property.referrers(user.first, user.second).empty(); });
}

/// FNV-1a, whose result is the same everywhere, with a final mix.
std::uint64_t hashOf(std::string_view text, std::uint64_t salt) {
    std::uint64_t hash = 0xCBF29CE484222325 ^ (salt * 0x9E3779B97F4A7C15);
    for (const char letter : text)
        hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001B3;
    hash = (hash ^ (hash >> 31)) * 0xBF58476D1CE4E5B9;
    return hash ^ (hash >> 29);
}

} // namespace

Id PropertyWriter::single(std::string_view name, const Literal& value) {
    m_key.assign(value.written()).append(1, '\n').append(name);
    Id& made = m_made[m_key];
    if (made == Id::None) made = m_edit.create("IfcPropertySingleValue", {{"Name", name}, {"NominalValue", value}});
    return made;
}

Id PropertyWriter::copy(Id sample, std::string_view name, std::string_view attribute, const Literal& value) {
    m_key.assign(Literal(sample).written()).append(value.written()).append(1, '\n').append(name);
    Id& made = m_made[m_key];
    if (made == Id::None) made = copyOf(m_edit, sample, {{"Name", name}, {attribute, value}});
    return made;
}

std::vector<Id> PropertyWriter::replaced(const Instance& whole, std::span<const Entry> entries, int& visits) {
    // A complex property may hold itself.
    constexpr int mostVisits = 1000;
    std::vector<Id> properties;
    for (Id id : idsIn(whole[listOf(whole)])) {
        const Id former = id;
        const Instance part = m_edit.store().find(id);
        if (const auto entry = std::ranges::find(entries, id, [](const Entry& one) { return one.slot.former; });
            entry != entries.end()) {
            id = entry->property;
        } else if ((part.isA("IfcComplexProperty") || part.isA("IfcPhysicalComplexQuantity")) &&
                   ++visits <= mostVisits) {
            if (const std::vector<Id> parts = replaced(part, entries, visits); parts != idsIn(part[listOf(part)]))
                id = parts.empty() ? Id::None : copyOf(m_edit, id, {{listOf(part), parts}});
        }
        if (id != former) m_leftProperties.push_back(former);
        if (id != Id::None) properties.push_back(id);
    }
    return properties;
}

std::vector<PropertyWriter::Outcome> PropertyWriter::plan() {
    const auto setOf = [](const Entry& entry) {
        return std::tie(entry.slot.object, entry.slot.set, entry.slot.setName);
    };
    std::vector<Entry> entries = std::exchange(m_entries, {});
    // Each object's entries mostly come together already, so that no sort of the whole is needed.
    const auto objectOf = [](const Entry& entry) { return entry.slot.object; };
    if (!std::ranges::is_sorted(entries, {}, objectOf)) std::ranges::stable_sort(entries, {}, objectOf);
    for (auto first = entries.begin(); first != entries.end();) {
        const auto last =
            std::find_if(first, entries.end(), [&](const Entry& one) { return objectOf(one) != objectOf(*first); });
        if (!std::ranges::is_sorted(first, last, {}, setOf)) std::ranges::stable_sort(first, last, {}, setOf);
        first = last;
    }
    std::vector<Outcome> outcomes;
    std::unordered_map<std::string, std::size_t> equal;
    for (auto first = entries.begin(); first != entries.end();) {
        const auto last =
            std::find_if(first, entries.end(), [&](const Entry& one) { return setOf(one) != setOf(*first); });
        const PropertySlot slot = first->slot;
        const std::span<const Entry> own(std::exchange(first, last), last);
        const Instance object = m_edit.store().find(slot.object);
        Outcome outcome{slot.setName, slot.set, holderOf(object, slot.set), {}, {slot.object}};
        if (int visits = 0; slot.set != Id::None)
            outcome.properties = replaced(m_edit.store().find(slot.set), own, visits);
        for (const Entry& entry : own)
            if (entry.slot.former == Id::None && entry.property != Id::None)
                outcome.properties.push_back(entry.property);

        const bool mayShare = (m_sets == Sets::Shared || outcome.properties.empty()) && !object.isA("IfcTypeObject");
        if (mayShare) {
            m_key.assign(slot.setName);
            for (const std::vector<Id>& ids : {std::vector{outcome.set, outcome.holder}, outcome.properties})
                m_key.append(reinterpret_cast<const char*>(ids.data()), ids.size() * sizeof(Id));
            if (const auto [twin, isNew] = equal.try_emplace(m_key, outcomes.size()); !isNew) {
                outcomes[twin->second].objects.push_back(slot.object);
                continue;
            }
        }
        outcomes.push_back(std::move(outcome));
    }
    return outcomes;
}

std::string PropertyWriter::globalIdFor(const Outcome& outcome, std::uint64_t salt) {
    if (m_sets == Sets::Shared || outcome.set != Id::None) return newGlobalId();
    const std::string seed = globalIdOf(m_edit.store().find(outcome.objects.front())).append(outcome.name);
    // Some files give two objects one GlobalId.
    while (!m_globalIds.insert(hashOf(seed, salt)).second)
        salt += 4;
    return globalIdFrom(hashOf(seed, salt), hashOf(seed, salt + 1));
}

Id PropertyWriter::createSet(const Outcome& outcome) {
    if (const Instance former = m_edit.store().find(outcome.set))
        return copyOf(m_edit, outcome.set, {{"GlobalId", newGlobalId()}, {listOf(former), outcome.properties}});
    const bool holdsQuantities = m_edit.store().find(outcome.properties.front()).isA("IfcPhysicalQuantity");
    return m_edit.create(holdsQuantities ? "IfcElementQuantity" : "IfcPropertySet",
                         {{"GlobalId", globalIdFor(outcome, 0)},
                          {"OwnerHistory", m_owner},
                          {"Name", outcome.name},
                          {holdsQuantities ? "Quantities" : "HasProperties", outcome.properties}});
}

void PropertyWriter::attach(const Outcome& outcome, Id set) {
    if (const Instance type = m_edit.store().find(outcome.objects.front()); type.isA("IfcTypeObject")) {
        std::vector<Id> sets = idsIn(type["HasPropertySets"]);
        sets.push_back(set);
        return m_edit.set(type.id(), "HasPropertySets", sets);
    }
    m_edit.create(definesByProperties, {{"GlobalId", globalIdFor(outcome, 2)},
                                        {"OwnerHistory", m_owner},
                                        {"RelatedObjects", outcome.objects},
                                        {"RelatingPropertyDefinition", set}});
}

void PropertyWriter::detach(Id holder, const std::vector<const Outcome*>& leaving) {
    std::map<Id, std::set<Id>> setsLeft;
    for (const Outcome* outcome : leaving) {
        m_leftSets.push_back(outcome->set);
        for (const Id object : outcome->objects)
            setsLeft[object].insert(outcome->set);
    }
    const Instance instance = m_edit.store().find(holder);
    if (instance.isA("IfcTypeObject")) {
        std::vector<Id> sets = idsIn(instance["HasPropertySets"]);
        std::erase_if(sets, [&](Id set) { return setsLeft[holder].contains(set); });
        return m_edit.set(holder, "HasPropertySets", sets.empty() ? Literal() : Literal(sets));
    }
    // One relation may give several sets, of which the others must stay with the object.
    const std::vector<Id> given = idsIn(instance["RelatingPropertyDefinition"]);
    std::vector<Id> staying = idsIn(instance["RelatedObjects"]);
    std::erase_if(staying, [&](Id object) { return setsLeft.contains(object); });
    staying.empty() ? m_edit.remove(holder) : m_edit.set(holder, "RelatedObjects", staying);
    for (const auto& [object, left] : setsLeft)
        for (const Id set : given)
            if (!left.contains(set)) attach({.set = set, .objects = {object}}, set);
}

void PropertyWriter::removeUnused() {
    const step::Store& store = m_edit.store();
    // All are judged before any goes, since each removal outdates the index of references.
    const auto unusedOf = [&](std::vector<Id> ids, const auto& isUsed) {
        std::ranges::sort(ids);
        ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
        std::erase_if(ids, [&](Id id) { return !store.find(id) || isUsed(store.find(id)); });
        return ids;
    };
    const auto remove = [&](const std::vector<Id>& ids) {
        for (const Id id : ids) {
            std::ranges::copy(idsIn(store.find(id)[listOf(store.find(id))]), std::back_inserter(m_leftProperties));
            m_edit.remove(id);
        }
    };
    const std::vector<Id> sets = unusedOf(m_leftSets, [](const Instance& set) { return usersOfSet(set) != 0; });
    if (m_sets == Sets::Shared) detachFromRelations(m_edit, sets);
    remove(sets);
    while (!m_leftProperties.empty())
        remove(unusedOf(std::exchange(m_leftProperties, {}), isInUse));
}

void PropertyWriter::finish() {
    if (m_entries.empty()) return;
    m_owner = ownerHistoryFor(m_edit);
    const std::vector<Outcome> outcomes = plan();
    std::vector<bool> inPlace;
    std::map<Id, std::vector<const Outcome*>> leaving;
    std::unordered_map<Id, std::size_t> sizes;
    for (const Outcome& outcome : outcomes) {
        const Instance holder = m_edit.store().find(outcome.holder);
        const auto [size, isNew] = sizes.try_emplace(outcome.holder);
        if (isNew) size->second = holder.isA("IfcTypeObject") ? 1 : holder["RelatedObjects"].items().size();
        inPlace.push_back(!outcome.properties.empty() && size->second == outcome.objects.size() &&
                          usersOfSet(m_edit.store().find(outcome.set)) == 1);
        if (holder && !inPlace.back()) leaving[outcome.holder].push_back(&outcome);
    }
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        const Outcome& outcome = outcomes[i];
        if (inPlace[i])
            m_edit.set(outcome.set, listOf(m_edit.store().find(outcome.set)), outcome.properties);
        else if (!outcome.properties.empty())
            attach(outcome, createSet(outcome));
    }
    for (const auto& [holder, own] : leaving)
        detach(holder, own);
    removeUnused();
    m_made.clear();
    m_leftSets.clear();
}

} // namespace soffit::ifc
