#include "core/ifc/object_editing.h"

#include "core/base/version.h"
#include "core/ifc/objects.h"

#include <ctime>

namespace soffit::ifc {
namespace {

struct OwnSet {
    Id relation = Id::None;
    Id set = Id::None;
    Id property = Id::None;
    std::vector<Id> otherProperties;
};

OwnSet findOwnSet(const step::Store& store, Id object, std::string_view setName, std::string_view propertyName) {
    for (const Instance& relation : store.referrers(object, "IfcRelDefinesByProperties", "RelatedObjects")) {
        const Instance set = relation["RelatingPropertyDefinition"].findInstance();
        if (!set.isA("IfcPropertySet") || nameOf(set) != setName || relation["RelatedObjects"].items().size() != 1)
            continue;
        OwnSet own{relation.id(), set.id()};
        for (const Instance& property : set["HasProperties"].findInstances()) {
            if (nameOf(property) == propertyName)
                own.property = property.id();
            else
                own.otherProperties.push_back(property.id());
        }
        return own;
    }
    return {};
}

/// Exporters let several sets share one property.
void removeIfUnused(Transaction& edit, Id property) {
    if (edit.store().referrers(property, "IfcPropertySet", "HasProperties").empty()) edit.remove(property);
}

} // namespace

Id ownerHistoryFor(Transaction& edit) {
    const schema::Entity& root = *edit.store().schema().entity("IfcRoot");
    if (root.attributes[root.indexOf("OwnerHistory").value()].optional) return Id::None;
    if (const std::vector<Instance> existing = edit.store().instancesOf("IfcOwnerHistory"); !existing.empty())
        return existing.front().id();
    const Id organisation = edit.create("IfcOrganization", {{"Name", "Soffit"}});
    const Id person = edit.create("IfcPerson", {{"FamilyName", ""}});
    const Id user = edit.create("IfcPersonAndOrganization", {{"ThePerson", person}, {"TheOrganization", organisation}});
    const Id application = edit.create("IfcApplication", {{"ApplicationDeveloper", organisation},
                                                          {"Version", programVersion()},
                                                          {"ApplicationFullName", "Soffit"},
                                                          {"ApplicationIdentifier", "Soffit"}});
    return edit.create("IfcOwnerHistory", {{"OwningUser", user},
                                           {"OwningApplication", application},
                                           {"ChangeAction", Literal::enumeration("ADDED")},
                                           {"CreationDate", std::time(nullptr)}});
}

Id createRooted(Transaction& edit, std::string_view type, std::vector<Transaction::NamedValue> values) {
    values.push_back({"GlobalId", newGlobalId()});
    values.push_back({"OwnerHistory", ownerHistoryFor(edit)});
    return edit.create(type, values);
}

void setProperty(Transaction& edit, Id object, std::string_view set, std::string_view name, const Literal& value) {
    OwnSet own = findOwnSet(edit.store(), object, set, name);
    own.otherProperties.push_back(edit.create("IfcPropertySingleValue", {{"Name", name}, {"NominalValue", value}}));
    if (own.set != Id::None) {
        edit.set(own.set, "HasProperties", own.otherProperties);
        removeIfUnused(edit, own.property);
        return;
    }
    const Id created = createRooted(edit, "IfcPropertySet", {{"Name", set}, {"HasProperties", own.otherProperties}});
    createRooted(edit, "IfcRelDefinesByProperties",
                 {{"RelatedObjects", std::vector{object}}, {"RelatingPropertyDefinition", created}});
}

void removeProperty(Transaction& edit, Id object, std::string_view set, std::string_view name) {
    const OwnSet own = findOwnSet(edit.store(), object, set, name);
    if (own.property == Id::None) return;
    if (own.otherProperties.empty()) {
        edit.remove(own.relation);
        edit.remove(own.set);
    } else {
        edit.set(own.set, "HasProperties", own.otherProperties);
    }
    removeIfUnused(edit, own.property);
}

} // namespace soffit::ifc
