#include "core/ifc/hierarchy.h"

#include "core/ifc/fields.h"
#include "core/ifc/lists.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/ifc/removal.h"

#include <algorithm>

namespace soffit::ifc {
namespace {

constexpr const char* contains = "IfcRelContainedInSpatialStructure";

bool isSpatial(const Instance& object) {
    return object.isA("IfcSpatialStructureElement");
}

/// From the nearest outwards, whatever circles the file has.
std::vector<Instance> holdersOf(const Instance& object) {
    std::vector<Instance> holders;
    for (Instance holder = holderOf(object); holder && std::ranges::count(holders, holder) == 0;
         holder = holderOf(holder))
        holders.push_back(holder);
    return holders;
}

/// The openings and cut-outs of a whole without a shape go through its parts.
std::vector<Instance> cutsPassedOnBy(const Instance& holder) {
    std::vector<Instance> line = holdersOf(holder);
    line.insert(line.begin(), holder);
    std::vector<Instance> cuts;
    for (const Instance& whole : line) {
        if (!whole.isA("IfcElement") || whole["Representation"].isSet()) break;
        std::ranges::copy(featuresCutting(whole), std::back_inserter(cuts));
    }
    return cuts;
}

std::vector<Id> outermostOf(const step::Store& store, const std::vector<Id>& objects) {
    const std::set<Id> chosen(objects.begin(), objects.end());
    std::vector<Id> outermost;
    for (const Id id : chosen)
        if (std::ranges::none_of(holdersOf(store.find(id)), [&](const Instance& holder) {
                return holder.id() != id && chosen.contains(holder.id());
            }))
            outermost.push_back(id);
    return outermost;
}

std::vector<Id> heldBy(const Instance& holder) {
    std::vector<Instance> all = partsOf(holder);
    for (const Instance& element : related(holder, contains, "RelatingStructure", "RelatedElements"))
        if (!wholeOf(element)) all.push_back(element);
    std::vector<Id> held;
    held.reserve(all.size());
    for (const Instance& one : all)
        held.push_back(one.id());
    return held;
}

bool hasData(const Instance& whole) {
    return std::ranges::any_of(
               related(whole, "IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition"),
               [](const Instance& set) { return !isSoffitsOwn(nameOf(set)); }) ||
           !whole.referrers("IfcRelConnectsElements", "RelatingElement").empty() ||
           !whole.referrers("IfcRelConnectsElements", "RelatedElement").empty();
}

void attach(Transaction& edit, const std::vector<Id>& objects, Id holder, bool isContainment) {
    if (objects.empty()) return;
    const char* const type = isContainment ? contains : "IfcRelAggregates";
    const char* const relating = isContainment ? "RelatingStructure" : "RelatingObject";
    const char* const list = isContainment ? "RelatedElements" : "RelatedObjects";
    // The relation that lists a component's defects stays theirs.
    for (const Instance& relation : edit.store().referrers(holder, type, relating))
        if (std::ranges::none_of(relation[list].findInstances(), isMarkedAsDefect))
            return addToList(edit, relation.id(), list, objects);
    createRooted(edit, type, {{relating, holder}, {list, objects}});
}

Id createPlaced(Transaction& edit, bool isSpatialLevel, std::string_view name) {
    const Id origin = edit.create("IfcCartesianPoint", {{"Coordinates", std::vector{0.0, 0.0, 0.0}}});
    const Id placement = edit.create(
        "IfcLocalPlacement", {{"RelativePlacement", edit.create("IfcAxis2Placement3D", {{"Location", origin}})}});
    std::vector<Transaction::NamedValue> values{{"Name", name}, {"ObjectPlacement", placement}};
    if (isSpatialLevel) values.push_back({"CompositionType", Literal::enumeration("ELEMENT")});
    return createRooted(edit, isSpatialLevel ? "IfcBuildingStorey" : "IfcBuildingElementProxy", values);
}

/// Where something of that class goes if the user has not said: a bridge on the site, and the rest on the bridge.
Instance usualHolder(const step::Store& store, bool isFacility) {
    for (const char* type : {"IfcBridge", "IfcSteelBridge", "IfcBuilding", "IfcSite", "IfcProject"}) {
        if (isFacility && std::string_view(type) != "IfcSite" && std::string_view(type) != "IfcProject") continue;
        if (const std::vector<Instance> found = store.instancesOf(type); !found.empty()) return found.front();
    }
    return {};
}

} // namespace

Instance holderOf(const Instance& object) {
    const Instance whole = wholeOf(object);
    return whole ? whole : containerOf(object);
}

std::optional<Problem> objectionToMove(const Instance& object, const Instance& holder) {
    const auto problem = [&](const Text& what, Text remedy) {
        return Problem{Severity::Error, object.place(), what.arg(labelOf(object)).arg(labelOf(holder)),
                       std::move(remedy), object.id()};
    };
    if (!object.isA("IfcProduct") || object.isA("IfcFeatureElement") || isMarkedAsDefect(object))
        return problem(Text("'%1' is the project, an opening or a defect, and cannot be moved into '%2'."),
                       Text("Select only components and parts of the bridge."));
    if (object == holder || std::ranges::count(holdersOf(holder), object) != 0)
        return problem(Text("'%1' holds '%2', and so cannot go into it."), Text("Move the inner one out first."));
    if (isSpatial(object) && !isSpatial(holder) && !holder.isA("IfcProject"))
        return problem(Text("'%1' is a part of the spatial structure, which the element '%2' cannot hold."),
                       Text("Move it into a site, a bridge or a part of one."));
    const bool isWhole = holder.isA("IfcElement") && !holder.isA("IfcFeatureElement") && !isMarkedAsDefect(holder);
    if (!isSpatial(object) && !isSpatial(holder) && !(isWhole && object.isA("IfcElement")))
        return problem(Text("'%1' cannot be a part of '%2'."),
                       Text("Move it into a bridge, a span, an assembly or a component."));
    if (cutsPassedOnBy(wholeOf(object)) != cutsPassedOnBy(holder))
        return problem(Text("'%1' would change its shape in '%2', since the openings and cut-outs of a whole go "
                            "through its parts."),
                       Text("Move the whole instead."));
    return std::nullopt;
}

void moveInto(Transaction& edit, const std::vector<Id>& objects, Id holder) {
    const step::Store& store = edit.store();
    std::map<std::pair<Id, const char*>, std::set<Id>> leaving;
    std::vector<Id> contained;
    std::vector<Id> parts;
    for (const Id id : outermostOf(store, objects)) {
        const Instance object = store.find(id);
        if (holderOf(object).id() == holder) continue;
        if (std::optional<Problem> objection = objectionToMove(object, store.find(holder)))
            throw Refusal({std::move(*objection)});
        for (const auto& [type, list] :
             {std::pair("IfcRelDecomposes", "RelatedObjects"), {contains, "RelatedElements"}})
            for (const Instance& relation : object.referrers(type, list))
                leaving[{relation.id(), list}].insert(id);
        (isSpatial(store.find(holder)) && !isSpatial(object) ? contained : parts).push_back(id);
    }
    for (const auto& [relation, members] : leaving)
        takeFromList(edit, relation.first, relation.second, members);
    attach(edit, contained, holder, true);
    attach(edit, parts, holder, false);
}

Id addWhole(Transaction& edit, std::string_view className, std::string_view name, Id near) {
    const step::Store& store = edit.store();
    const ObjectClass wanted = Classes(store).named(className);
    const Id id = createPlaced(edit, wanted.level == ObjectClass::Level::Spatial, name);
    assignClass(edit, id, wanted.name);

    const auto isFacility = [](const Instance& one) {
        return standsFor(one, "IfcBridge") || standsFor(one, "IfcBuilding");
    };
    const Instance whole = store.find(id);
    std::vector<Instance> candidates = holdersOf(store.find(near));
    if (store.find(near)) candidates.insert(candidates.begin(), store.find(near));
    std::erase_if(candidates, [&](const Instance& one) {
        if (isFacility(whole)) return !one.isA("IfcSite");
        return one.isA("IfcProject") || !cutsPassedOnBy(one).empty() || objectionToMove(whole, one).has_value();
    });
    const Instance holder = candidates.empty() ? usualHolder(store, isFacility(whole)) : candidates.front();
    if (holder && !objectionToMove(whole, holder)) moveInto(edit, {id}, holder.id());
    return id;
}

Id groupInto(Transaction& edit, const std::vector<Id>& objects, std::string_view className, std::string_view name) {
    const std::vector<Id> outermost = outermostOf(edit.store(), objects);
    std::vector<Instance> common;
    for (const Id& id : outermost) {
        const std::vector<Instance> holders = holdersOf(edit.store().find(id));
        if (&id == outermost.data()) common = holders;
        std::erase_if(common, [&](const Instance& holder) { return std::ranges::count(holders, holder) == 0; });
    }
    const Id whole = addWhole(edit, className, name, common.empty() ? Id::None : common.front().id());
    moveInto(edit, outermost, whole);
    return whole;
}

Problems dissolve(Transaction& edit, const std::vector<Id>& wholes) {
    const step::Store& store = edit.store();
    std::set<Id> doomed;
    Problems warnings;
    for (const Id id : wholes) {
        const Instance whole = store.find(id);
        const Instance holder = holderOf(whole);
        std::vector<Id> held = heldBy(whole);
        const bool hasShape = whole["Representation"].isSet();
        const bool hasDefects =
            std::erase_if(held, [&](Id part) { return isMarkedAsDefect(store.find(part)); }) != 0 ||
            !featuresCutting(whole).empty() ||
            std::ranges::any_of(related(whole, "IfcRelAssignsToProduct", "RelatingProduct", "RelatedObjects"),
                                isMarkedAsDefect);
        if ((!whole.isA("IfcElement") && !isSpatial(whole)) || isMarkedAsDefect(whole) || (hasShape && held.empty()))
            throw Refusal(whole.place(), Text("'%1' is no group.").arg(labelOf(whole)),
                          Text("Select an assembly, a span or another part of the bridge."));
        if (!hasShape && hasDefects)
            throw Refusal(whole.place(), Text("'%1' has defects or openings, which would be lost.").arg(labelOf(whole)),
                          Text("Move its defects to another component first, or keep it."));
        if (!holder && !held.empty())
            throw Refusal(whole.place(),
                          Text("Nothing holds '%1', so its parts have nowhere to go.").arg(labelOf(whole)),
                          Text("Move it into the bridge first."));
        if (!hasShape) doomed.insert(id);
        if (!hasShape && hasData(whole))
            warnings.push_back(
                {Severity::Warning,
                 {},
                 Text("The properties and connections of '%1' were removed with it.").arg(labelOf(whole)),
                 Text("Undo brings them back.")});
        moveInto(edit, held, holder.id());
    }
    if (!doomed.empty()) removeWithParts(edit, doomed);
    return warnings;
}

} // namespace soffit::ifc
