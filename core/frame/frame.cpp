#include "core/frame/frame.h"

#include "core/base/files.h"
#include "core/frame/finishing/adjustments.h"
#include "core/frame/finishing/numbering.h"
#include "core/frame/finishing/stability.h"
#include "core/frame/idealised/idealised_frame.h"
#include "core/frame/joining/joining.h"
#include "core/frame/parts/duplicates.h"
#include "core/frame/parts/element_materials.h"

#include <algorithm>

namespace soffit::frame {
namespace {

Frame frameOfShapes(const ifc::Document& document, damage::View view, const Choices& choices, Report& report,
                    const Progress& progress) {
    progress.beginStage(Text("Recognising members"));
    Structure structure = readStructure(document, view, choices, report, progress.part(0, 0.7));
    dropDuplicates(structure, choices.joiningTolerance, report);
    progress.beginStage(Text("Joining members"));
    Frame frame = join(structure, choices, report, progress.part(0.7, 1));
    frame.roles = std::move(structure.roles);
    frame.loadCases = {{"Self weight", LoadCase::Kind::Dead, -Vector3::UnitZ()}};
    return frame;
}

void reportMembers(const Frame& frame, Report& report) {
    const auto isLong = [](const Vector3& arm) { return arm.head<2>().norm() > 1 || std::abs(arm.z()) > 4; };
    for (const Member& member : frame.members) {
        const Id id = frame.elements[member.element].id;
        if (isLong(member.startOffset) || isLong(member.endOffset))
            report.flag(
                id,
                Text("A member lies far from its joint, and the rigid arm between them may make the frame too stiff."),
                Text("Check its offsets."));
        if (member.isReduced)
            report.flag(Finding::Topic::Damage, {id},
                        Text("A member is split around a defect, and that piece has the least section that is left."),
                        {}, Severity::Note);
    }
    for (const Element& element : frame.elements)
        if (element.damageIgnored)
            report.flag(Finding::Topic::Damage, {element.id},
                        Text("Lost material is not reflected in the export: it lies in a slab, a wall or a joint, or "
                             "its cut could not be made."),
                        Text("Allow for it in STAAD.Pro before you assess the structure."));
}

} // namespace

const char* keyOf(Role role) {
    constexpr std::array keys{"column", "beam", "brace", "slab", "wall", "footing", "bearing", "left out"};
    return keys.at(static_cast<std::size_t>(role));
}

Text nameOf(Role role) {
    return std::array{Text("Column"), Text("Beam"),    Text("Brace"),   Text("Slab"),
                      Text("Wall"),   Text("Footing"), Text("Bearing"), Text("Left out")}
        .at(static_cast<std::size_t>(role));
}

std::vector<double> volumesOf(const Frame& frame) {
    const std::vector<Vector3>& at = frame.joints;
    std::vector<double> volumes(frame.elements.size());
    for (const Member& member : frame.members)
        volumes[member.element] += member.section.area * (frame.endOf(member) - frame.startOf(member)).norm();
    for (const Plate& plate : frame.plates) {
        const std::vector<std::size_t>& ring = plate.joints;
        volumes[plate.element] +=
            plate.thickness * (at[ring[2]] - at[ring[0]]).cross(at[ring.back()] - at[ring[1]]).norm() / 2;
    }
    return volumes;
}

Frame draftFrame(const ifc::Document& document, const Settings& settings, const Progress& progress) {
    Choices choices = readChoices(document);
    choices.joiningTolerance = settings.joiningTolerance.value_or(choices.joiningTolerance);
    choices.plateSize = settings.plateSize.value_or(choices.plateSize);
    const bool isIdealised =
        !settings.ignoresAnalysisModel.value_or(choices.ignoresAnalysisModel) && hasAnalysisModel(document);
    Report report;
    Frame frame = isIdealised ? frameOfAnalysisModel(document, settings.view, choices, report, progress)
                              : frameOfShapes(document, settings.view, choices, report, progress);
    applyChoices(frame, choices, report);
    renumber(frame, report);
    steady(frame, report);
    reportMembers(frame, report);
    addMaterials(frame, document, report);
    frame.modelName = toUtf8(pathFromUtf8(document.store().source().fileName()).filename());
    frame.findings = report.findings();
    for (const Finding& finding : frame.findings)
        frame.notes.push_back(summaryOf(finding, document));
    return frame;
}

void requireStructure(const Frame& frame) {
    if (!frame.elements.empty()) return;
    Problems problems{
        {Severity::Error,
         {frame.modelName},
         Text("The model has nothing structural: no beam, column, member, slab or wall with a usable shape."),
         Text("Give its elements roles in the Frame workspace, or export it again with those IFC classes.")}};
    problems.insert(problems.end(), frame.notes.begin(), frame.notes.end());
    throw Refusal(std::move(problems));
}

Frame buildFrame(const ifc::Document& document, const Settings& settings, const Progress& progress) {
    Frame frame = draftFrame(document, settings, progress);
    requireStructure(frame);
    return frame;
}

} // namespace soffit::frame
