#include "core/analysis/stored/scaffold.h"

#include "core/ifc/bulk.h"
#include "core/ifc/dialects.h"
#include "core/ifc/object_editing.h"

namespace soffit::analysis {
using ifc::Literal;

Anatomy completed(ifc::Transaction& edit, Id model) {
    Anatomy anatomy(edit.store(), model);
    const bool hasLoadCases = edit.store().schema().entity("IfcStructuralLoadCase") != nullptr;
    if (anatomy.body == Id::None) {
        const Id origin = edit.create("IfcCartesianPoint", {{"Coordinates", std::vector{0.0, 0.0, 0.0}}});
        const Id axes = edit.create("IfcAxis2Placement3D", {{"Location", origin}});
        const Id placement = edit.create("IfcLocalPlacement", {{"RelativePlacement", axes}});
        if (hasLoadCases) edit.set(model, "SharedPlacement", placement);
        anatomy.body = ifc::Stencil(edit, "IfcStructuralSurfaceMember",
                                    {{"ObjectType", "Meshfree body"},
                                     {"ObjectPlacement", placement},
                                     {"PredefinedType", Literal::enumeration("USERDEFINED")}},
                                    {})
                           .write(Id::None, {});
        std::vector<Id> members = anatomy.particles();
        members.insert(members.begin(), anatomy.body);
        setMembers(edit, anatomy, model, members);
    }
    if (anatomy.loadCase == Id::None) {
        anatomy.loadCase = ifc::createRooted(edit, hasLoadCases ? "IfcStructuralLoadCase" : "IfcStructuralLoadGroup",
                                             {{"Name", "Loads"},
                                              {"PredefinedType", Literal::enumeration("LOAD_CASE")},
                                              {"ActionType", Literal::enumeration("NOTDEFINED")},
                                              {"ActionSource", Literal::enumeration("NOTDEFINED")},
                                              {"Coefficient", 1.0}});
        edit.set(model, "LoadedBy", std::vector{anatomy.loadCase});
        setMembers(edit, anatomy, anatomy.loadCase, {});
    }
    return anatomy;
}

void addResultGroup(ifc::Transaction& edit, Anatomy& anatomy) {
    if (anatomy.resultGroup != Id::None) return;
    anatomy.resultGroup = ifc::createRooted(edit, "IfcStructuralResultGroup",
                                            {{"Name", "Results"},
                                             {"ObjectType", caseObjectType},
                                             {"TheoryType", Literal::enumeration("FIRST_ORDER_THEORY")},
                                             {"ResultForLoadGroup", anatomy.loadCase},
                                             {"IsLinear", true}});
    if (ifc::dialectOf(edit.store()) == ifc::Dialect::Extended)
        edit.set(anatomy.resultGroup, "AnalysisMethod", Literal::enumeration("MESHFREE_ANALYSIS_METHOD"));
    edit.set(anatomy.model, "HasResults", std::vector{anatomy.resultGroup});
}

} // namespace soffit::analysis
