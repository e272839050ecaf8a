#include "core/frame/frame.h"

#include "core/base/files.h"
#include "core/frame/joining/groups.h"
#include "core/frame/joining/panel_alignment.h"
#include "core/frame/joining/plate_mesh.h"
#include "core/frame/joining/supports.h"
#include "core/frame/parts/duplicates.h"
#include "core/frame/parts/element_materials.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// STAAD's local axes jump where a member becomes vertical, so none may be only nearly so.
void makePlumb(Frame& frame) {
    const std::vector<Vector3> before = frame.joints;
    Groups stacks(before.size());
    for (bool changed = true; changed;) {
        changed = false;
        for (const Member& member : frame.members) {
            const Vector3 step = frame.joints[member.end] - frame.joints[member.start];
            if (step.head<2>().norm() > 2e-3 * step.norm() ||
                stacks.leaderOf(member.start) == stacks.leaderOf(member.end))
                continue;
            stacks.merge(member.start, member.end);
            changed = true;
        }
        for (std::size_t joint = 0; joint < before.size(); ++joint)
            frame.joints[joint].head<2>() = before[stacks.leaderOf(joint)].head<2>();
    }
    for (Member& member : frame.members) {
        member.startOffset += before[member.start] - frame.joints[member.start];
        member.endOffset += before[member.end] - frame.joints[member.end];
    }
}

void addPlates(Frame& frame, const std::vector<Sheet>& sheets, const std::vector<std::vector<IndexTriple>>& meshes,
               const JointPool& joints) {
    std::set<std::set<std::size_t>> taken;
    for (std::size_t i = 0; i < sheets.size(); ++i)
        for (Plate& plate : platesOf(sheets[i], meshes[i], joints, frame.joints))
            if (taken.emplace(plate.joints.begin(), plate.joints.end()).second)
                frame.plates.push_back(std::move(plate));
}

Frame join(Structure& structure, const Settings& settings, Report& report, const Progress& progress) {
    // 1. Find what touches what, and gather that into nodes.
    const Contacts contacts = findContacts(structure, settings.joiningTolerance, report, progress);
    Nodes nodes = gatherNodes(structure, contacts, settings.joiningTolerance);
    progress.report(0.3);
    // 2. Give each node a joint.
    JointPool joints;
    alignPanels(structure, contacts, settings.joiningTolerance);
    placeNodes(nodes, structure, contacts, joints);
    const std::vector<Link> links = linksOf(nodes, structure, joints);
    // 3. Mesh the panels, and split the members at the joints that this puts on them.
    const std::vector<Sheet> sheets = sewSheets(structure, contacts, nodes, links, settings, joints);
    std::vector<std::vector<IndexTriple>> meshes;
    for (const Sheet& sheet : sheets) {
        progress.report(0.5 + 0.4 * static_cast<double>(meshes.size()) / static_cast<double>(sheets.size()));
        meshes.push_back(meshSheet(sheet, joints));
    }
    Frame frame{.elements = structure.elements, .members = membersOf(links, structure, contacts, joints)};
    frame.joints = joints.positions();
    makePlumb(frame);
    addPlates(frame, sheets, meshes, joints);
    // 4. Hold it.
    addSupports(frame, structure, nodes, report);
    return frame;
}

/// Keeps the items that `references` point at, in the order of their first use, and renumbers the references.
template <class Item>
void keepUsed(std::vector<Item>& items, const std::vector<std::size_t*>& references) {
    std::vector<std::optional<std::size_t>> numbers(items.size());
    std::vector<Item> kept;
    for (std::size_t* reference : references) {
        if (!numbers[*reference]) {
            numbers[*reference] = kept.size();
            kept.push_back(items[*reference]);
        }
        *reference = *numbers[*reference];
    }
    items = std::move(kept);
}

void dropUnused(Frame& frame) {
    std::vector<std::size_t*> joints;
    std::vector<std::size_t*> elements;
    for (Member& member : frame.members) {
        joints.insert(joints.end(), {&member.start, &member.end});
        elements.push_back(&member.element);
    }
    for (Plate& plate : frame.plates) {
        for (std::size_t& joint : plate.joints)
            joints.push_back(&joint);
        elements.push_back(&plate.element);
    }
    for (Support& support : frame.supports)
        joints.push_back(&support.joint);
    keepUsed(frame.joints, joints);
    keepUsed(frame.elements, elements);
}

/// Says which elements have shrunk to nothing, and where the whole has gained or lost much.
void reportLosses(const Frame& frame, const Structure& structure, Report& report) {
    std::vector<double> modelled(frame.elements.size());
    for (const Bar& bar : structure.bars)
        if (!bar.isBearing) modelled[bar.element] += bar.section.area * bar.length;
    for (const Panel& panel : structure.panels)
        modelled[panel.element] += panel.thickness * momentsOf(panel.outline).area;
    const std::vector<double> exported = volumesOf(frame);
    for (std::size_t i = 0; i < modelled.size(); ++i) {
        if (modelled[i] > 0 && exported[i] == 0)
            report.omit(frame.elements[i].id, Text("it lies wholly within a joint or within other elements"));
        else if (exported[i] < 0.7 * modelled[i] || exported[i] > 1.5 * modelled[i])
            report.flag(frame.elements[i].id, Text("Joining has changed an element's size by a third or more."),
                        Text("Check its ends and edges."));
    }
}

void reportLongArms(const Frame& frame, Report& report) {
    const auto isLong = [](const Vector3& arm) { return arm.head<2>().norm() > 1 || std::abs(arm.z()) > 4; };
    for (const Member& member : frame.members)
        if (isLong(member.startOffset) || isLong(member.endOffset))
            report.flag(
                frame.elements[member.element].id,
                Text("A member lies far from its joint, and the rigid arm between them may make the frame too stiff."),
                Text("Check its offsets."));
}

} // namespace

std::vector<double> volumesOf(const Frame& frame) {
    const std::vector<Vector3>& at = frame.joints;
    std::vector<double> volumes(frame.elements.size());
    for (const Member& member : frame.members)
        volumes[member.element] +=
            member.section.area * (at[member.end] + member.endOffset - at[member.start] - member.startOffset).norm();
    for (const Plate& plate : frame.plates) {
        const std::vector<std::size_t>& ring = plate.joints;
        volumes[plate.element] +=
            plate.thickness * (at[ring[2]] - at[ring[0]]).cross(at[ring.back()] - at[ring[1]]).norm() / 2;
    }
    return volumes;
}

Frame buildFrame(const ifc::Document& document, const Settings& settings, const Progress& progress) {
    const std::string& file = document.store().source().fileName();
    Report report(document);
    progress.beginStage(Text("Recognising members"));
    Structure structure = readStructure(document, settings, report, progress.part(0, 0.7));
    dropDuplicates(structure, settings.joiningTolerance, report);
    progress.beginStage(Text("Joining members"));
    Frame frame = join(structure, settings, report, progress.part(0.7, 1));
    reportLosses(frame, structure, report);
    reportLongArms(frame, report);
    dropUnused(frame);
    if (!document.instancesOf("IfcStructuralMember").empty())
        report.add(
            Text("The file's structural analysis model is not read: the frame comes from the elements' shapes alone."),
            {});
    if (frame.elements.empty()) {
        Problems problems = report.problems();
        problems.insert(
            problems.begin(),
            {Severity::Error,
             {file},
             Text("The model has nothing structural: no beam, column, member, slab or wall with a usable shape."),
             Text("Export it again from its source, with those IFC classes.")});
        throw Refusal(std::move(problems));
    }
    addMaterials(frame, document, report);
    for (const Element& element : frame.elements)
        if (element.damageIgnored)
            report.flag(element.id,
                        Text("Damage is not reflected in the export: damaged elements have their intact sections."),
                        Text("Reduce those sections in STAAD.Pro before you assess the structure."));
    frame.modelName = toUtf8(pathFromUtf8(file).filename());
    frame.omitted = report.omissions();
    frame.notes = report.problems();
    return frame;
}

} // namespace soffit::frame
