#include "core/ifc/removal.h"

#include "core/ifc/lists.h"

#include <charconv>
#include <utility>

namespace soffit::ifc {
namespace {

using step::Store;

/// Those that point at what they decorate, and so live and die with it.
constexpr std::array<std::pair<const char*, const char*>, 6> decorations{
    {{"IfcStyledItem", "Item"},
     {"IfcIndexedTextureMap", "MappedTo"},
     {"IfcIndexedColourMap", "MappedTo"},
     {"IfcTextureMap", "MappedTo"},
     {"IfcTextureCoordinateGenerator", "Maps"},
     {"IfcShapeAspect", "PartOfProductDefinitionShape"}}};

/// A number sign within a string may pass for a reference, which only keeps something that could have gone.
template <class Visit>
void forEachReference(std::string_view statement, const Visit& visit) {
    for (std::size_t at = 0; (at = statement.find('#', at + 1)) != std::string_view::npos;) {
        std::uint32_t number = 0;
        std::from_chars(statement.data() + at + 1, statement.data() + statement.size(), number);
        visit(Id{number});
    }
}

/// Each instance outside `targets` that refers to one of them, with that one.
std::vector<std::pair<Id, Id>> referencesInto(const Store& store, const std::set<Id>& targets) {
    if (targets.empty()) return {};
    std::vector<Id> holders;
    if (*targets.begin() <= store.source().highestId())
        holders = store.allIds();
    else
        holders = store.edits().ids();
    std::vector<std::pair<Id, Id>> found;
    for (const Id holder : holders)
        forEachReference(store.statementOf(holder), [&](Id target) {
            if (targets.contains(target) && !targets.contains(holder)) found.emplace_back(holder, target);
        });
    return found;
}

/// False if the holder cannot do without them.
bool dropReferences(Transaction& edit, Id holder, const std::set<Id>& doomed) {
    const schema::Entity* entity = edit.store().find(holder).entity();
    if (entity == nullptr) return true;
    for (const schema::Attribute& attribute : entity->attributes) {
        const Value value = edit.store().find(holder)[attribute.name.c_str()];
        std::vector<Literal> kept;
        for (const Value item : value.items())
            if (!doomed.contains(item.reference())) kept.emplace_back(item);
        if (kept.size() == value.items().size()) continue;
        if (kept.empty() && !attribute.optional) return false;
        edit.set(holder, attribute.name, kept.empty() ? Literal() : Literal::list(kept));
    }
    return true;
}

void detach(Transaction& edit, std::set<Id>& doomed) {
    for (const auto& [holder, target] : referencesInto(edit.store(), doomed))
        if (!doomed.contains(holder) && !dropReferences(edit, holder, doomed)) doomed.insert(holder);
}

bool standsAlone(const Instance& instance) {
    return instance.entity() == nullptr ||
           std::ranges::any_of(std::array{"IfcObjectDefinition", "IfcRelationship", "IfcOwnerHistory", "IfcMaterial",
                                          "IfcRepresentationContext", "IfcNamedUnit", "IfcDerivedUnit",
                                          "IfcClassification"},
                               [&](const char* type) { return instance.isA(type); });
}

/// Those that are `waiting`, and what they use, directly or not, with its decorations. What a placement is relative
/// to belongs to another product, and is left out.
std::set<Id> usedBy(const Store& store, std::vector<Id> waiting, const std::set<Id>& doomed) {
    std::set<Id> used;
    while (!waiting.empty()) {
        const Instance instance = store.find(waiting.back());
        waiting.pop_back();
        if (!instance || (standsAlone(instance) && !doomed.contains(instance.id())) ||
            !used.insert(instance.id()).second)
            continue;
        const Id parent = instance["PlacementRelTo"].reference();
        forEachReference(store.statementOf(instance.id()), [&](Id target) {
            if (target != parent) waiting.push_back(target);
        });
        for (const auto& [type, attribute] : decorations)
            for (const Instance& decoration : instance.referrers(type, attribute))
                waiting.push_back(decoration.id());
    }
    return used;
}

} // namespace

void removeWithParts(Transaction& edit, std::set<Id> doomed, const std::vector<Id>& leftovers) {
    const Store& store = edit.store();
    detach(edit, doomed);
    std::vector<Id> start = leftovers;
    start.insert(start.end(), doomed.begin(), doomed.end());
    std::set<Id> unused = usedBy(store, start, doomed);

    std::vector<Id> needed;
    std::set<Id> layers;
    for (const auto& [holder, target] : referencesInto(store, unused)) {
        if (store.find(holder).isA("IfcPresentationLayerAssignment"))
            layers.insert(holder);
        else if (!doomed.contains(target))
            needed.push_back(target);
    }
    while (!needed.empty())
        for (const Id kept : usedBy(store, std::exchange(needed, {}), {}))
            if (unused.erase(kept) != 0) needed.push_back(store.find(kept)["PlacementRelTo"].reference());
    for (const Id layer : layers)
        if (!dropReferences(edit, layer, unused)) unused.insert(layer);
    for (const Id id : unused)
        edit.remove(id);
}

void detachFromRelations(Transaction& edit, std::vector<Id> doomed) {
    if (doomed.empty()) return;
    std::ranges::sort(doomed);
    std::map<Id, std::set<Id>> held;
    for (const Instance& relation : edit.store().instancesOf("IfcRelationship"))
        forEachReference(edit.store().statementOf(relation.id()), [&](Id target) {
            if (std::ranges::binary_search(doomed, target)) held[relation.id()].insert(target);
        });
    for (const auto& [relation, targets] : held)
        if (!dropReferences(edit, relation, targets)) edit.remove(relation);
}

void removeFromList(Transaction& edit, Id holder, const char* attribute, Id member) {
    takeFromList(edit, holder, attribute, {member});
}

} // namespace soffit::ifc
