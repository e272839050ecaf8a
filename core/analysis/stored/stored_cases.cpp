#include "core/analysis/stored/stored_cases.h"

#include "core/analysis/case_text.h"
#include "core/analysis/stored/activities.h"
#include "core/analysis/stored/particle_items.h"
#include "core/analysis/stored/result_tables.h"
#include "core/analysis/stored/scaffold.h"
#include "core/base/strings.h"
#include "core/base/unit_sizes.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/ifc/removal.h"

#include <nlohmann/json.hpp>

namespace soffit::analysis {
using ifc::Instance;
using ifc::Literal;
using Json = nlohmann::ordered_json;
namespace {

/// The elements that the case knows by their names, so that it can follow one that is renamed.
Json namedElementsOf(const ifc::Document& document, const Case& setup) {
    std::map<std::string, std::vector<Instance>> named;
    for (const std::string& key : setup.elements)
        named[key];
    for (const auto& [key, values] : setup.materials)
        named[key];
    for (const Instance& product : document.instancesOf("IfcProduct"))
        if (const auto found = named.find(ifc::nameOf(product)); found != named.end()) found->second.push_back(product);
    Json json = Json::object();
    for (const auto& [name, products] : named)
        if (products.size() == 1) json[name] = pointerTo(products.front());
    return json;
}

void followRenamed(const ifc::Document& document, const Json& formerly, Case& setup) {
    if (formerly.empty()) return;
    const Json now = namedElementsOf(document, setup);
    for (const auto& entry : formerly.items()) {
        const Json& pointer = entry.value();
        if (!pointer.is_array() || pointer.size() != 2 || !pointer[1].is_string()) continue;
        if (now.contains(entry.key()) && now[entry.key()][1] == pointer[1]) continue;
        // One that is gone keeps its name for messages, unless another has taken it.
        if (!now.contains(entry.key()) && !pointedAt(document.store(), pointer)) continue;
        const auto globalId = pointer[1].get<std::string>();
        std::ranges::replace(setup.elements, entry.key(), globalId);
        if (const auto material = setup.materials.extract(entry.key())) setup.materials[globalId] = material.mapped();
    }
}

Review reviewOf(const step::Store& store, Id model) {
    Review review;
    try {
        const Json json = caseNotes(store, model).json("Review");
        if (const Instance other = pointedAt(store, json.value("comparedWith", Json()));
            other.isA("IfcStructuralAnalysisModel"))
            review.comparedWith = other.id();
        if (json.contains("line")) {
            const auto ends = json["line"].get<std::array<double, 6>>();
            review.line = {Vector3(ends.data()), Vector3(ends.data() + 3)};
        }
    } catch (const Json::exception&) {
        return {};
    } catch (const Refusal&) {
        return {};
    }
    return review;
}

void setGravity(ifc::Transaction& edit, Id loadCase, const Vector3& gravity) {
    if (!edit.store().find(loadCase).isA("IfcStructuralLoadCase")) return;
    const Vector3 share = gravity / standardGravity;
    edit.set(loadCase, "SelfWeightCoefficients", Literal::list({share.x(), share.y(), share.z()}));
}

} // namespace

Id caseNamed(const ifc::Document& document, const std::string& name) {
    for (const Instance& model : analysisModelsOf(document.store()))
        if (ifc::labelOf(model) == name) return model.id();
    return Id::None;
}

Case readSetup(const ifc::Document& document, Id id) {
    const Instance model = document.find(id);
    return withContext(model, Text("The case '%1' cannot be read. %2"),
                       Text("Correct it in the file, or import the case again."), [&] {
                           const Notes notes = caseNotes(document.store(), id);
                           Case setup = caseFromJson(notes.json("Case"), {}, CaseForm::Stored);
                           followRenamed(document, notes.json("NamedElements"), setup);
                           return setup;
                       });
}

std::vector<StoredCase> storedCases(const ifc::Document& document, Problems& problems) {
    const step::Store& store = document.store();
    std::vector<StoredCase> cases;
    for (const Instance& model : analysisModelsOf(store)) {
        try {
            cases.push_back({model.id(), ifc::labelOf(model), readSetup(document, model.id()),
                             reviewOf(store, model.id()), particlesStampOf(store, model.id()),
                             resultStampOf(store, model.id())});
        } catch (const Refusal& refusal) {
            problems.insert(problems.end(), refusal.problems().begin(), refusal.problems().end());
        }
    }
    return cases;
}

Id addCase(ifc::Transaction& edit, const ifc::Document& document, const std::string& name, const Case& setup) {
    const std::string wanted(trimmed(name).empty() ? "Case" : trimmed(name));
    std::string free = wanted;
    for (int number = 2; caseNamed(document, free) != Id::None; ++number)
        free = wanted + " " + std::to_string(number);
    const Id id =
        ifc::createRooted(edit, "IfcStructuralAnalysisModel", {{"Name", free}, {"ObjectType", caseObjectType}});
    const std::vector<Instance> projects = document.instancesOf("IfcProject");
    if (!projects.empty() && edit.store().schema().entity("IfcRelDeclares") != nullptr)
        ifc::createRooted(edit, "IfcRelDeclares",
                          {{"RelatingContext", projects.front().id()}, {"RelatedDefinitions", std::vector{id}}});
    setCase(edit, document, id, setup);
    if (setup.particles) storeParticles(edit, document, id, *setup.particles);
    return id;
}

void setCase(ifc::Transaction& edit, const ifc::Document& document, Id id, const Case& setup) {
    const Anatomy anatomy = completed(edit, id);
    const Notes notes = caseNotes(edit.store(), id);
    const Json json = jsonOf(setup, CaseForm::Stored);
    // What could not be read again is refused now.
    std::ignore = caseFromJson(json, {}, CaseForm::Stored);
    notes.setJson(edit, "Case", json);
    notes.setJson(edit, "NamedElements", namedElementsOf(document, setup));
    edit.set(id, "PredefinedType",
             Literal::enumeration(setup.kind == Kind::Solid ? "LOADING_3D" : "IN_PLANE_LOADING_2D"));
    setGravity(edit, anatomy.loadCase, setup.gravity);
}

void setReview(ifc::Transaction& edit, const ifc::Document& document, Id id, const Review& review) {
    Json json = Json::object();
    if (const Instance other = document.find(review.comparedWith)) json["comparedWith"] = pointerTo(other);
    if (review.line)
        for (const Vector3& end : *review.line)
            for (const double coordinate : end)
                json["line"].push_back(coordinate);
    caseNotes(edit.store(), Anatomy(edit.store(), id).model).setJson(edit, "Review", json);
}

void renameCase(ifc::Transaction& edit, const ifc::Document& document, Id id, const std::string& name) {
    const Place place = document.store().placeOf(Anatomy(edit.store(), id).model);
    const std::string wanted(trimmed(name));
    if (wanted.empty()) throw Refusal(place, Text("A case needs a name."), Text("Type one."));
    if (const Id other = caseNamed(document, wanted); other != Id::None && other != id)
        throw Refusal(place, Text("Another case is named '%1'.").arg(wanted), Text("Choose another name."));
    edit.set(id, "Name", wanted);
}

void removeCase(ifc::Transaction& edit, const ifc::Document& document, Id id) {
    const step::Store& store = edit.store();
    const Anatomy anatomy = completed(edit, id);
    const Activities activities = anatomy.activities();
    removeActivities(edit, activities);
    writeParticles(edit, anatomy, document.units(), {}, {}, itemsOf(activities.displacements), {});
    for (const Id group : {id, anatomy.loadCase, anatomy.resultGroup})
        edit.removeBulk(anatomy.membershipOf(group));
    caseNotes(store, id).clear(edit);
    resultNotes(store, anatomy.resultGroup).clear(edit);
    std::set<Id> doomed{id, anatomy.loadCase, anatomy.resultGroup, anatomy.body};
    doomed.erase(Id::None);
    ifc::removeWithParts(edit, doomed);
}

} // namespace soffit::analysis
