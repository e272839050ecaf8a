#include "core/ifc/relations.h"

#include "core/ifc/connections.h"
#include "core/ifc/objects.h"

namespace soffit::ifc {
namespace {

struct Kind {
    const char* type;
    const char* relating;
    const char* related;
    /// What the related object calls the relating one, and the reverse.
    Text upwards;
    Text downwards;
};

const std::vector<Kind>& kinds() {
    // clang-format off
    static const std::vector<Kind> table{
        {"IfcRelDefinesByType", "RelatingType", "RelatedObjects", Text("Type"), Text("Occurrences")},
        {"IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements", Text("Contained in"), Text("Contains")},
        {"IfcRelReferencedInSpatialStructure", "RelatingStructure", "RelatedElements", Text("Also in"), Text("Also holds")},
        {"IfcRelDecomposes", "RelatingObject", "RelatedObjects", Text("Part of"), Text("Parts")},
        {"IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement", Text("Cuts"), Text("Cut by")},
        {"IfcRelFillsElement", "RelatingOpeningElement", "RelatedBuildingElement", Text("Fills"), Text("Filled by")},
        {"IfcRelProjectsElement", "RelatingElement", "RelatedFeatureElement", Text("Projects from"), Text("Projections")},
        {"IfcRelAdheresToElement", "RelatingElement", "RelatedSurfaceFeatures", Text("Lies on"), Text("Surface features")},
        {"IfcRelConnectsElements", "RelatingElement", "RelatedElement", Text("Connected from"), Text("Connected to")},
        {"IfcRelConnectsWithRealizingElements", "RelatingElement", "RealizingElements", Text("Joins"), Text("Joined by")},
        {"IfcRelConnectsStructuralMember", "RelatingStructuralMember", "RelatedStructuralConnection", Text("Members"), Text("Joints")},
        {"IfcRelConnectsStructuralActivity", "RelatingElement", "RelatedStructuralActivity", Text("Acts on"), Text("Loads and reactions")},
        {"IfcRelPositions", "RelatingPositioningElement", "RelatedProducts", Text("Positioned along"), Text("Positions")},
        {"IfcRelAssignsToProduct", "RelatingProduct", "RelatedObjects", Text("Assigned to"), Text("Assigned here")},
        {"IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects", Text("In group"), Text("Group members")},
        {"IfcRelAssignsToProcess", "RelatingProcess", "RelatedObjects", Text("In task"), Text("Works on")},
        {"IfcRelAssociatesClassification", "RelatingClassification", "RelatedObjects", Text("Classification"), Text("Classifies")}};
    // clang-format on
    return table;
}

void addConnections(const Instance& object, const Kind& kind, std::vector<Relation>& relations) {
    for (const bool upwards : {true, false}) {
        Relation resting{upwards ? Text("Rests on") : Text("Carries")};
        Relation connected{upwards ? kind.upwards : kind.downwards};
        for (const Instance& relation : object.referrers(kind.type, upwards ? kind.related : kind.relating))
            if (const Instance other = relation[upwards ? kind.relating : kind.related].findInstance())
                (nameOf(relation) == restsOnName ? resting : connected).others.push_back(other);
        relations.insert(relations.end(), {resting, connected});
    }
}

} // namespace

std::vector<Relation> relationsOf(const Instance& object) {
    std::vector<Relation> relations;
    for (const Kind& kind : kinds()) {
        if (std::string_view(kind.type) == "IfcRelConnectsElements") {
            addConnections(object, kind, relations);
            continue;
        }
        relations.push_back({kind.upwards, related(object, kind.type, kind.related, kind.relating)});
        relations.push_back({kind.downwards, related(object, kind.type, kind.relating, kind.related)});
    }
    std::erase_if(relations, [](const Relation& relation) { return relation.others.empty(); });
    return relations;
}

} // namespace soffit::ifc
