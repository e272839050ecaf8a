#include "core/parametric/stored/sets.h"

#include "core/ifc/objects.h"
#include "core/ifc/removal.h"

#include <utility>

namespace soffit::parametric {
using ifc::Instance;
using ifc::Literal;
namespace {

Instance relationTo(const Instance& object, std::string_view set) {
    if (!object) return {};
    for (const Instance& relation : object.referrers("IfcRelDefinesByProperties", "RelatedObjects"))
        if (ifc::nameOf(relation["RelatingPropertyDefinition"].findInstance()) == set) return relation;
    return {};
}

} // namespace

Instance setOf(const Instance& object, std::string_view name) {
    return relationTo(object, name)["RelatingPropertyDefinition"].findInstance();
}

std::vector<std::pair<std::string, std::string>> textsIn(const Instance& object, std::string_view set) {
    std::vector<std::pair<std::string, std::string>> texts;
    for (const Instance& property : setOf(object, set)["HasProperties"].findInstances())
        for (const ifc::Value value :
             property[property.isA("IfcPropertyListValue") ? "ListValues" : "NominalValue"].items())
            texts.emplace_back(ifc::nameOf(property), value.text());
    return texts;
}

Id Rewriter::text(std::string_view name, const std::string& value, const std::string& description) {
    constexpr const char* type = "IfcPropertySingleValue";
    // IFC 4.3 has renamed it.
    const char* const attribute = edit.concreteEntity(type).indexOf("Description") ? "Description" : "Specification";
    return edit.create(type, {{"Name", name},
                              {attribute, description.empty() ? Literal() : description},
                              {"NominalValue", Literal::typed("IfcText", value)}});
}

void Rewriter::writeSet(Id object, std::string_view name, const std::vector<Id>& properties) {
    const Instance relation = relationTo(before.find(object), name);
    const Instance set = relation["RelatingPropertyDefinition"].findInstance();
    // Programs that shrink files let objects share a set.
    const bool isOwn = set && relation["RelatedObjects"].items().size() == 1 &&
                       set.referrers("IfcRelDefinesByProperties", "RelatingPropertyDefinition").size() == 1;
    if (isOwn && !properties.empty()) {
        std::ranges::transform(set["HasProperties"].findInstances(), std::back_inserter(leftovers), &Instance::id);
        return edit.set(set.id(), "HasProperties", properties);
    }
    if (relation) {
        ifc::removeFromList(edit, relation.id(), "RelatedObjects", object);
        leftovers.push_back(set.id());
    }
    if (!properties.empty()) author.addPropertySet(object, name, properties);
}

void Rewriter::clearUp() {
    ifc::removeWithParts(edit, std::exchange(doomed, {}), std::exchange(leftovers, {}));
}

} // namespace soffit::parametric
