#include "core/frame/joining/joining.h"

#include "core/frame/finishing/adjustments.h"
#include "core/frame/joining/bearings.h"
#include "core/frame/joining/outline_snapping.h"
#include "core/frame/joining/panel_alignment.h"
#include "core/frame/joining/plate_mesh.h"
#include "core/frame/joining/supports.h"
#include "core/frame/joining/twin_walls.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// Says which elements have shrunk to nothing, and where the whole has gained or lost much.
void reportLosses(const Frame& frame, const Structure& structure, Report& report) {
    std::vector<double> modelled(frame.elements.size());
    for (const Bar& bar : structure.bars)
        if (!bar.isBearing) modelled[bar.element] += bar.section.area * bar.length;
    for (const Panel& panel : structure.panels)
        modelled[panel.element] += panel.thickness * momentsOf(panel.outline).area;
    const std::vector<double> exported = volumesOf(frame);
    for (std::size_t i = 0; i < modelled.size(); ++i) {
        if (modelled[i] == 0) continue;
        if (exported[i] == 0)
            report.omit(frame.elements[i].id, Text("it lies wholly within a joint or within other elements"));
        else if (exported[i] < 0.7 * modelled[i] || exported[i] > 1.5 * modelled[i])
            report.flag(frame.elements[i].id, Text("Joining has changed an element's size by a third or more."),
                        Text("Check its ends and edges."));
    }
}

bool shareMaterial(const Frame& frame, const Member& one, const Member& other) {
    const Vector3 start = frame.startOf(one);
    const double length = (frame.endOf(one) - start).norm();
    const Vector3 axis = (frame.endOf(one) - start) / length;
    Interval along;
    double apart = 0;
    for (const Vector3& end : {frame.startOf(other), frame.endOf(other)}) {
        along.include(axis.dot(end - start));
        apart = std::max(apart, axis.cross(end - start).norm());
    }
    const double size = std::min(one.section.depth, one.section.width);
    return apart < size / 2 && along.overlap({0, length}) > std::max(size, std::min(length, along.size()) / 2);
}

/// The legs of one element run on to their joints, and may so come to lie in each other.
void reportDoubling(const Frame& frame, Report& report) {
    const Member* first = frame.members.data();
    for (const Member& member : frame.members) {
        if (first->element != member.element) first = &member;
        if (std::any_of(first, &member, [&](const Member& other) { return shareMaterial(frame, member, other); }))
            report.flag(
                frame.elements[member.element].id,
                Text("Two members of an element run through the same material, which so weighs and carries twice."),
                Text("Delete one of them in STAAD.Pro, or leave out what pulls them to the same joint."));
    }
}

} // namespace

Frame join(Structure& structure, const Choices& choices, Report& report, const Progress& progress) {
    const double tolerance = choices.joiningTolerance;
    // 1. Find what touches what, and gather that into nodes.
    mergeTwinWalls(structure, tolerance, report);
    const Contacts contacts = findContacts(structure, tolerance, report, progress);
    Nodes nodes = gatherNodes(structure, contacts, tolerance);
    partAtBearings(nodes, structure, choices.bearings, tolerance, report);
    progress.report(0.3);
    // 2. Give each node a joint, and each damaged stretch two.
    JointPool joints;
    alignPanels(structure, contacts, tolerance);
    placeNodes(nodes, structure, contacts, joints);
    std::vector<Link> links = linksOf(nodes, structure, joints);
    splitAtDamage(links, structure, contacts, joints);
    // 3. Mesh the panels, and split the members at the joints that this puts on them.
    const std::vector<Region> outlines = snappedOutlines(structure, contacts, nodes, links, joints, tolerance);
    const std::vector<Sheet> sheets = sewSheets(structure, contacts, nodes, links, outlines, choices.plateSize, joints);
    const std::vector<std::vector<IndexTriple>> meshes = meshSheets(sheets, joints, progress.part(0.5, 0.9));
    Frame frame{.elements = std::move(structure.elements), .members = membersOf(links, structure, contacts, joints)};
    frame.joints = joints.positions();
    makePlumb(frame);
    addPlates(frame, sheets, meshes, joints);
    // 4. Hold it.
    releaseBearings(frame, choices.bearings);
    addSupports(frame, structure, nodes, choices.bearings, report);
    reportLosses(frame, structure, report);
    reportDoubling(frame, report);
    return frame;
}

} // namespace soffit::frame
