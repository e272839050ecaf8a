#include "ui/analyse/derived.h"

#include "core/analysis/stored/fingerprint.h"
#include "core/ifc/objects.h"
#include "ui/common/wording.h"

namespace soffit::ui {
using analysis::Case;
namespace {

bool haveSameShape(const Case& one, const Case& other) {
    return haveSameLayout(one, other) && one.view == other.view && one.date == other.date && one.kind == other.kind;
}

void deriveShapeAndParticles(const DerivingTask& task, const Derived& known, Derived& derived,
                             const Progress& progress) {
    const Case& setup = task.source.setup;
    const Case& former = known.source.setup;
    const bool isSameShape = known.workpiece && known.shapeEdits == task.shapeEdits && haveSameShape(former, setup);
    try {
        derived.workpiece =
            isSameShape ? known.workpiece : analysis::Workpiece::prepare(task.document, setup, progress);
    } catch (const Refusal& refusal) {
        derived.problems = refusal.problems();
        return;
    }
    if (isSameShape && known.source.particlesStamp == task.source.particlesStamp &&
        differencesBetween(former, setup).empty()) {
        derived.particles = known.particles;
        derived.particleProblems = known.particleProblems;
    }
    if (derived.particles || !task.wantsParticles) return;
    try {
        progress.beginStage(Text("Placing particles"));
        derived.particleProblems.clear();
        derived.particles = std::make_shared<const analysis::Particles>(derived.workpiece->particlesFor(
            withParticles(task.document, task.source, progress), derived.particleProblems, progress));
    } catch (const Refusal& refusal) {
        derived.particleProblems = refusal.problems();
    }
}

} // namespace

Solved readSolved(const ifc::Document& document, const analysis::StoredCase& stored, const Solved* known,
                  const Progress& progress) {
    Solved solved{.name = toQString(stored.name), .stamp = stored.resultStamp};
    if (stored.resultStamp.empty()) return solved;
    const bool isKnown = known != nullptr && known->stamp == stored.resultStamp;
    solved.result = isKnown ? known->result : analysis::readResult(document, stored.id, progress);
    if (!solved.result) return solved;
    solved.sampler = isKnown ? known->sampler : std::make_shared<const analysis::Sampler>(solved.result, progress);
    solved.whyOutOfDate = analysis::whyOutOfDate(document, stored);
    return solved;
}

Case withParticles(const ifc::Document& document, const analysis::StoredCase& stored, const Progress& progress) {
    Case setup = stored.setup;
    if (!stored.particlesStamp.empty()) setup.particles = analysis::readParticles(document, stored.id, progress);
    return setup;
}

std::vector<Id> bodiesOf(const ifc::Document& document, const Case& setup) {
    std::vector<Id> bodies;
    for (const std::string& element : setup.elements) {
        try {
            bodies.push_back(ifc::findElement(document, element).id());
        } catch (const Refusal&) {
            // Preparing the case says what is wrong.
            bodies.push_back(Id::None);
        }
    }
    return bodies;
}

std::string stateOf(const ifc::Document& document, const Case& setup) {
    if (std::ranges::count(bodiesOf(document, setup), Id::None) != 0) return {};
    const analysis::Fingerprint fingerprint = analysis::fingerprintOf(document, setup);
    std::string state = fingerprint.setup;
    for (const analysis::Fingerprint::Element& element : fingerprint.elements)
        state.append(element.shape).append(element.cuts).append(element.material);
    return state;
}

bool haveSameLayout(const Case& one, const Case& other) {
    const bool isSolid = one.kind == analysis::Kind::Solid;
    return one.elements == other.elements && isSolid == (other.kind == analysis::Kind::Solid) &&
           (isSolid || haveSamePlane(one, other)) && one.particleCount == other.particleCount && one.seed == other.seed;
}

bool isTwinOf(const analysis::StoredCase& twin, const analysis::StoredCase& original) {
    Case alike = original.setup;
    alike.view = twin.setup.view;
    alike.date = twin.setup.date;
    alike.method = twin.setup.method;
    const std::size_t count = differencesBetween(original.setup, twin.setup).size();
    return twin.name.starts_with(original.name + " (") && count == 1 && differencesBetween(alike, twin.setup).empty();
}

Derived derive(const DerivingTask& task, const Derived& known, const Progress& progress) {
    Derived derived{task.source, task.shapeEdits};
    deriveShapeAndParticles(task, known, derived, progress.part(0, 0.6));
    std::vector<analysis::StoredCase> wanted = task.others;
    wanted.push_back(task.source);
    for (const analysis::StoredCase& stored : wanted) {
        const auto former = known.results.find(stored.id);
        try {
            Solved solved = readSolved(task.document, stored, former != known.results.end() ? &former->second : nullptr,
                                       progress.part(0.6, 0.9));
            if (solved.result) derived.results[stored.id] = std::move(solved);
        } catch (const Refusal& refusal) {
            std::ranges::copy(refusal.problems(), std::back_inserter(derived.problems));
        }
    }
    const auto own = derived.results.find(task.source.id);
    const auto stored = derived.results.find(task.source.review.comparedWith);
    const Solved* const other = task.foreign                      ? &*task.foreign
                                : stored != derived.results.end() ? &stored->second
                                                                  : nullptr;
    if (own == derived.results.end() || other == nullptr) return derived;
    derived.sampledPair = {own->second.result, other->result};
    derived.samples =
        derived.sampledPair == known.sampledPair
            ? known.samples
            : std::make_shared<const analysis::Samples>(atNodesOf(*own->second.result, *other->sampler, progress));
    return derived;
}

} // namespace soffit::ui
