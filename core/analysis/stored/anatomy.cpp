#include "core/analysis/stored/anatomy.h"

#include "core/ifc/bulk.h"

namespace soffit::analysis {
using ifc::Instance;
namespace {

Instance firstOf(const ifc::Value& value, std::string_view type) {
    const Instance found = (*value.items()).findInstance();
    return found.isA(type) ? found : Instance();
}

bool isCase(const Instance& model) {
    return model.isA("IfcStructuralAnalysisModel") && model["ObjectType"].text() == caseObjectType;
}

bool isParticle(const Instance& item) {
    return (item.isA("IfcStructuralPointConnection") || item.isA("IfcStructuralPointMember")) &&
           item.store().isBulk(item.id());
}

} // namespace

std::vector<Instance> analysisModelsOf(const step::Store& store) {
    std::vector<Instance> models = store.instancesOf("IfcStructuralAnalysisModel");
    std::erase_if(models, std::not_fn(isCase));
    return models;
}

Notes caseNotes(const step::Store& store, Id model) {
    return {store, model, "Soffit_AnalysisCase"};
}

Notes resultNotes(const step::Store& store, Id resultGroup) {
    return {store, resultGroup, "Soffit_AnalysisResult"};
}

Vertex::Vertex(const Instance& particle) : item(particle.id()) {
    const Instance definition = firstOf(particle["Representation"], "IfcProductDefinitionShape");
    const Instance topology = firstOf(definition["Representations"], "IfcTopologyRepresentation");
    const Instance vertexPoint = firstOf(topology["Items"], "IfcVertexPoint");
    shape = definition.id();
    representation = topology.id();
    vertex = vertexPoint.id();
    point = firstOf(vertexPoint["VertexGeometry"], "IfcCartesianPoint").id();
    direction = firstOf(particle["PointDir"], "IfcDirection").id();
}

bool Vertex::ownsGeometry(const step::Store& store) const {
    return point != Id::None && std::ranges::none_of(std::array{shape, representation, vertex, point},
                                                     [&](Id part) { return store.source().isShared(part); });
}

Anatomy::Anatomy(const step::Store& instances, Id id) : store(instances), model(id) {
    const Instance found = store.find(id);
    if (!isCase(found))
        throw Refusal({store.source().fileName()}, Text("This case is no longer in the model."),
                      Text("Choose another case."));
    loadCase = firstOf(found["LoadedBy"], "IfcStructuralLoadGroup").id();
    resultGroup = firstOf(found["HasResults"], "IfcStructuralResultGroup").id();
    for (const ifc::Value member : store.find(membershipOf(model))["RelatedObjects"].items()) {
        if (!member.findInstance().isA("IfcStructuralSurfaceMember") || !store.isBulk(member.reference())) continue;
        body = member.reference();
        break;
    }
}

Id Anatomy::membershipOf(Id group) const {
    for (const Instance& relation : store.bulkOf("IfcRelAssignsToGroup"))
        if (group != Id::None && relation["RelatingGroup"].reference() == group) return relation.id();
    return Id::None;
}

std::vector<Id> Anatomy::particles() const {
    std::vector<Id> ids;
    for (const ifc::Value member : store.find(membershipOf(model))["RelatedObjects"].items())
        if (isParticle(member.findInstance())) ids.push_back(member.reference());
    return ids;
}

Activities Anatomy::activities() const {
    Activities all;
    if (resultGroup == Id::None && store.find(membershipOf(loadCase))["RelatedObjects"].items().empty()) return all;
    std::unordered_map<Id, Instance> relations;
    for (const Instance& relation : store.bulkOf("IfcRelConnectsStructuralActivity"))
        relations.emplace(relation["RelatedStructuralActivity"].reference(), relation);
    for (const Id group : {loadCase, resultGroup}) {
        for (const ifc::Value member : store.find(membershipOf(group))["RelatedObjects"].items()) {
            const Instance activity = firstOf(member, "IfcStructuralActivity");
            if (!activity || !store.isBulk(activity.id())) continue;
            const Instance relation = relations[activity.id()];
            const Instance item = relation["RelatingElement"].findInstance();
            const Instance load = firstOf(activity["AppliedLoad"], "IfcStructuralLoad");
            const std::string_view type = load.typeName();
            (group == loadCase                     ? all.forces
             : type == "IfcStructuralSingleStress" ? all.stresses
             : type == "IfcStructuralSingleStrain" ? all.strains
                                                   : all.displacements)
                .push_back({activity.id(), relation.id(), isParticle(item) ? item.id() : Id::None, load.id()});
        }
    }
    return all;
}

std::multimap<Id, Id> Anatomy::ties() const {
    std::multimap<Id, Id> found;
    for (const Instance& relation : store.bulkOf("IfcRelAssignsToProduct"))
        for (const ifc::Value member : relation["RelatedObjects"].items())
            if (body != Id::None && member.reference() == body) {
                found.emplace(relation["RelatingProduct"].findInstance().id(), relation.id());
                break;
            }
    return found;
}

std::unordered_map<Id, Id> Anatomy::links() const {
    std::unordered_map<Id, Id> found;
    for (const Instance& relation : store.bulkOf("IfcRelConnectsStructuralMember"))
        if (relation["RelatingStructuralMember"].reference() == body)
            found.emplace(relation["RelatedStructuralConnection"].reference(), relation.id());
    return found;
}

void setMembers(ifc::Transaction& edit, const Anatomy& anatomy, Id group, const std::vector<Id>& members) {
    const Id relation = anatomy.membershipOf(group);
    // IFC2X3 allows no empty group.
    const bool needsAny = !edit.store().schema().entity("IfcStructuralLoadCase");
    if (members.empty() && !needsAny) return edit.removeBulk(relation);
    ifc::Stencil(edit, "IfcRelAssignsToGroup", {{"RelatingGroup", group}}, {"RelatedObjects"})
        .write(relation, {members.empty() ? std::vector{anatomy.body} : members});
}

} // namespace soffit::analysis
