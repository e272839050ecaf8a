// The part of stored_cases.h that deals with particles and results.
#include "core/analysis/stored/activities.h"
#include "core/analysis/stored/fingerprint.h"
#include "core/analysis/stored/particle_items.h"
#include "core/analysis/stored/result_tables.h"
#include "core/analysis/stored/scaffold.h"
#include "core/analysis/stored/stored_cases.h"

#include <nlohmann/json.hpp>

namespace soffit::analysis {
using Json = nlohmann::ordered_json;
namespace {

/// What the result was found from.
Json basisOf(const Fingerprint& fingerprint, const std::string& particlesStamp) {
    Json json{{"case", fingerprint.setup}, {"particles", particlesStamp}};
    for (const Fingerprint::Element& element : fingerprint.elements)
        json["elements"].push_back({{"shape", element.shape}, {"cuts", element.cuts}, {"material", element.material}});
    return json;
}

std::optional<Text> differenceOf(const ifc::Document& document, const StoredCase& stored, Json then) {
    const Fingerprint fingerprint = fingerprintOf(document, stored.setup);
    const Json now = basisOf(fingerprint, stored.particlesStamp);
    if (then["case"] != now["case"]) return Text("The case has changed.");
    for (std::size_t i = 0; i < fingerprint.elements.size(); ++i) {
        const auto differs = [&](const char* key) {
            return then.at("elements").at(i).at(key) != now["elements"][i][key];
        };
        const std::string label = ifc::labelOf(document.find(fingerprint.elements[i].id));
        if (differs("shape")) return Text("The shape or the place of %1 has changed.").arg(label);
        if (differs("cuts")) return Text("The defects or openings of %1 have changed.").arg(label);
        if (differs("material")) return Text("The material of %1 has changed.").arg(label);
    }
    if (then["particles"] != now["particles"]) return Text("The particles have changed.");
    return std::nullopt;
}

} // namespace

std::shared_ptr<const Particles> readParticles(const ifc::Document& document, Id id, const Progress& progress) {
    const Anatomy anatomy(document.store(), id);
    Particles particles = withContext(document.find(id), Text("The particles of the case '%1' cannot be used. %2"),
                                      Text("Place new ones, by setting their count or their seed."),
                                      [&] { return readKeptParticles(anatomy, document.units(), progress); });
    return particles.empty() ? nullptr : std::make_shared<const Particles>(std::move(particles));
}

std::shared_ptr<const Result> readResult(const ifc::Document& document, Id id, const Progress& progress) {
    const Anatomy anatomy(document.store(), id);
    if (anatomy.resultGroup == Id::None) return nullptr;
    return withContext(
        document.find(id), Text("The stored result of the case '%1' cannot be used. %2"), Text("Solve the case again."),
        [&] { return std::make_shared<const Result>(readWholeResult(anatomy, document.units(), progress)); });
}

std::optional<Text> whyOutOfDate(const ifc::Document& document, const StoredCase& stored) {
    if (stored.resultStamp.empty()) return std::nullopt;
    try {
        const Id group = Anatomy(document.store(), stored.id).resultGroup;
        return differenceOf(document, stored, resultNotes(document.store(), group).json("Basis"));
    } catch (const Refusal& refusal) {
        return refusal.problems().front().what;
    } catch (const Json::exception&) {
        return Text("It was changed outside Soffit.");
    }
}

void storeParticles(ifc::Transaction& edit, const ifc::Document& document, Id id, const Particles& particles,
                    const Progress& progress) {
    const Anatomy anatomy = completed(edit, id);
    writeParticles(edit, anatomy, document.units(), particles, itemsOf(anatomy.activities().displacements), {},
                   progress);
}

void storeResult(ifc::Transaction& edit, const ifc::Document& document, Id id, const Result& result,
                 const Progress& progress) {
    progress.beginStage(Text("Storing the results"));
    Anatomy anatomy = completed(edit, id);
    const Case setup = readSetup(document, id);
    const Fingerprint fingerprint = fingerprintOf(document, setup);
    const Activities former = anatomy.activities();
    addResultGroup(edit, anatomy);
    const std::vector<Id> items = writeParticles(edit, anatomy, document.units(), particlesOf(result), {},
                                                 itemsOf(former.displacements), progress.part(0, 0.45));
    writeActions(edit, anatomy, document.units(), former, items, result.forces);
    writeReactions(edit, anatomy, document.units(), former, items, result.particles, progress.part(0.45, 0.8));
    writeResultTables(edit, anatomy.resultGroup, result, progress.part(0.8, 1));
    resultNotes(edit.store(), anatomy.resultGroup)
        .setJson(edit, "Basis", basisOf(fingerprint, particlesStampOf(edit.store(), id)));
}

Particles particlesOf(const Result& result) {
    Particles particles;
    particles.reserve(result.particles.size());
    for (const PointResult& point : result.particles)
        particles.push_back({point.position, point.normal, point.element, point.role});
    return particles;
}

} // namespace soffit::analysis
