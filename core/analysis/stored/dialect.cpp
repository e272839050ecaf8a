#include "core/analysis/stored/dialect.h"

#include "core/analysis/stored/activities.h"
#include "core/analysis/stored/particle_items.h"
#include "core/analysis/stored/result_tables.h"
#include "core/analysis/stored/stored_cases.h"

namespace soffit::analysis {
namespace {

void convertCase(ifc::Transaction& edit, const ifc::Document& before, Id id, const Progress& progress) {
    const Anatomy anatomy(before.store(), id);
    const Activities activities = anatomy.activities();
    const std::shared_ptr<const Particles> kept = readParticles(before, id, progress.part(0, 0.1));
    const std::shared_ptr<const Result> result = readResult(before, id, progress.part(0.1, 0.3));

    // The kept particles, and then those that only the result still has.
    Particles particles = kept ? *kept : Particles();
    writeNormals(edit, id, particles);
    std::vector<Id> items = anatomy.particles();
    const std::vector<Id> carrying = itemsOf(activities.displacements);
    items.insert(items.end(), carrying.begin(), carrying.end());
    if (result) std::ranges::copy(particlesOf(*result), std::back_inserter(particles));
    convertParticles(edit, anatomy, items, particles, progress);
    if (!result) return;

    std::vector<ifc::Transaction::NamedValue> values;
    const ifc::Instance group = before.find(anatomy.resultGroup);
    for (const schema::Attribute& attribute : group.entity()->attributes)
        if (attribute.name != "AnalysisMethod") values.push_back({attribute.name, group[attribute.name.c_str()]});
    if (ifc::dialectOf(edit.store()) == ifc::Dialect::Extended)
        values.push_back({"AnalysisMethod", ifc::Literal::enumeration("MESHFREE_ANALYSIS_METHOD")});
    edit.replace(group.id(), "IfcStructuralResultGroup", values);
    writeReactions(edit, anatomy, before.units(), activities, carrying, result->particles, progress.part(0.5, 1));
    writeTensorTables(edit, group.id(), *result);
}

void convertCases(ifc::Transaction& edit, const ifc::Document& before, const Progress& progress) {
    const std::vector<ifc::Instance> models = analysisModelsOf(before.store());
    const double share = 1 / static_cast<double>(models.size() + 1);
    for (double done = 0; const ifc::Instance& model : models) {
        convertCase(edit, before, model.id(), progress.part(done, done + share));
        done += share;
    }
}

} // namespace

ifc::DialectMapping meshfreeMapping() {
    // The classes are for what other programs wrote.
    return {{{"IfcStructuralPointMember", {"IfcStructuralPointConnection"}},
             {"IfcStructuralResultGroup", {"IfcStructuralResultGroup"}}},
            convertCases};
}

} // namespace soffit::analysis
