#include "core/frame/parts/structure.h"

#include "core/base/parallel.h"
#include "core/frame/parts/candidates.h"
#include "core/frame/parts/losses.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// Empty if it can be exported.
Text obstacleOf(const Candidate& candidate) {
    if (!candidate.hasShape()) return Text("it has no usable shape with faces");
    if (candidate.panel && candidate.panel->isFarFromFlat()) return Text("the slab or wall is far from flat");
    if (!candidate.panel && candidate.bars.empty()) return Text("its shape has no closed cross-section");
    return {};
}

void flagBars(const Candidate& candidate, Report& report) {
    const Id id = candidate.element.id();
    if (candidate.bars.size() > 1)
        report.flag(id, Text("A curved, bent or tapered element becomes a chain of straight, prismatic members."), {},
                    Severity::Note);
    if (candidate.isVault)
        report.flag(id, Text("An arch or a vault becomes a chain of members, each as wide as it is."),
                    Text("Add the weight of any fill, and check how its springings are held."));
    if (candidate.ignoresNotches)
        report.flag(id,
                    Text("A column is exported as the whole rectangle, though a notch of less than a tenth of its "
                         "area runs along it."),
                    Text("Reduce its section in STAAD.Pro, unless it is cast with what fills the notch."));
    if (const Bar& bar = candidate.bars.front();
        candidate.bars.size() == 1 && bar.role != Role::Column &&
        std::max(bar.section.depth, bar.section.width) > std::max(2.0, 1.5 * bar.length))
        report.flag(id, Text("A beam is much shorter than its section is wide, so it may really span the other way."),
                    Text("Check it with its section shown, and give it another role if it is wrong."));
    const double volume = volumeOf(candidate.bars);
    if (candidate.solid && std::abs(candidate.solid->volume().value_or(volume) - volume) > 0.1 * volume)
        report.flag(id,
                    Text("The exported section is more than 10 percent off the element's volume, because of cuts, "
                         "holes or attachments."),
                    Text("Check the section and its weight."));
}

void flagPanel(const Candidate& candidate, Report& report) {
    const Id id = candidate.element.id();
    if (candidate.purpose.role == Role::Column)
        report.flag(id, Text("A pier that is as wide as a wall becomes plates."), {}, Severity::Note);
    if (candidate.panel->uneven)
        report.flag(id, Text("The thickness varies, so each plate has that of the material at its place."), {},
                    Severity::Note);
    if (candidate.panel->warp > candidate.panel->thickness / 4)
        report.flag(
            id,
            Text("The plates lie in one plane, from which the element strays by more than a quarter of its thickness."),
            Text("Check the lever arm to the beams, and any arching."));
}

void addStructural(Candidate& candidate, Structure& structure, Report& report) {
    if (candidate.panel) {
        flagPanel(candidate, report);
        candidate.panel->element = structure.elements.size();
        structure.panels.push_back(std::move(*candidate.panel));
    } else {
        flagBars(candidate, report);
        for (Bar& bar : candidate.bars)
            structure.bars.emplace_back(std::move(bar)).element = structure.elements.size();
    }
    structure.elements.push_back(
        {candidate.element.id(), std::move(candidate.globalId), std::move(candidate.name), candidate.purpose.role});
}

void add(Candidate& candidate, Structure& structure, Report& report) {
    const Id id = candidate.element.id();
    Purpose& purpose = candidate.purpose;
    if (candidate.fault)
        report.flag(id, Text("A shape is incomplete: %1").arg(candidate.fault->what), candidate.fault->remedy);
    if (purpose.role < Role::Footing)
        if (const Text obstacle = obstacleOf(candidate); !obstacle.empty())
            purpose = {.reason = obstacle, .severity = Severity::Warning};
    structure.roles.emplace_back(id, purpose.role);
    if (purpose.role == Role::LeftOut) return report.omit(id, purpose.reason, purpose.severity);
    if (purpose.basis == Purpose::Basis::Shape)
        report.flag(Finding::Topic::GuessedRole, {id},
                    Text("The class does not say what an element is, so its role is guessed from its shape: %1.")
                        .arg(nameOf(purpose.role)),
                    Text("If that is wrong, give it another in the Frame workspace."));
    if (purpose.role < Role::Footing) return addStructural(candidate, structure, report);
    const bool isBearing = purpose.role == Role::Bearing;
    report.omit(id,
                isBearing ? Text("a bearing becomes a joint, a link or a support")
                          : Text("supports stand in for foundations and abutments"),
                Severity::Note);
    if (!candidate.solid) return;
    if (!isBearing) return structure.ground.push_back(candidate.solid);
    structure.bars.emplace_back(bearingOf(*candidate.solid, id)).element = structure.elements.size();
    structure.elements.push_back({id, std::move(candidate.globalId), std::move(candidate.name), Role::Bearing});
}

} // namespace

void Structure::makeIndex() {
    std::vector<Box3> boxes;
    boxes.reserve(bars.size() + panels.size());
    for (const Bar& bar : bars)
        boxes.push_back(bar.box().bounds());
    for (const Panel& panel : panels)
        boxes.push_back(panel.bounds());
    index = BoxIndex(boxes);
}

bool Structure::isOnGround(const Vector3& point, double gap) const {
    return std::ranges::any_of(groundIndex.near(Box3(point), gap), [&](std::size_t near) {
        return ground[near]->passage(point, Vector3::UnitZ()).span.overlap({-gap, 0}) >= 0;
    });
}

Structure readStructure(const ifc::Document& document, damage::View view, const Choices& choices, Report& report,
                        const Progress& progress) {
    const damage::ViewPlanner intact(document, {damage::View::Intact});
    std::vector<Candidate> candidates = recogniseElements(document, intact, choices.roles, progress);
    const std::set<Id> ignored = view == damage::View::Intact || !hasDamage(document, intact.defects())
                                     ? std::set<Id>()
                                     : addLosses(candidates, document, report, progress);
    if (view == damage::View::Intact && !intact.defects().all().empty())
        report.add(Text("The frame is that of the intact structure: the model's defects (%1) are ignored.")
                       .arg(intact.defects().all().size()),
                   Text("Export it in the damaged view to take them into account."), Severity::Note);
    Structure structure;
    structure.bars.reserve(candidates.size());
    structure.elements.reserve(candidates.size());
    for (Candidate& candidate : candidates)
        add(candidate, structure, report);
    for (Element& element : structure.elements)
        element.damageIgnored = ignored.contains(element.id);
    for (const std::shared_ptr<const Solid>& solid : structure.ground)
        structure.groundIndex.add(solid->bounds());
    // Freeing takes as long as indexing.
    parallelFor(2, [&](std::size_t task) { task == 0 ? structure.makeIndex() : candidates.clear(); });
    return structure;
}

} // namespace soffit::frame
