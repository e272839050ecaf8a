#include "core/frame/joining/seams.h"

#include <algorithm>

namespace soffit::frame {
namespace {

Box3 boxAround(const Sheet& sheet) {
    Box3 bounds(sheet.panel->plane.placed(boundsOf(sheet.panel->outline).center()));
    for (const Segment& edge : edgesOf(sheet.outline))
        bounds.extend(sheet.panel->plane.placed(edge.from));
    return bounds;
}

Sheet sheetOf(const Panel& panel, const Region& outline, double plateSize, JointPool& joints) {
    constexpr double mostPlates = 20'000;
    const double area = std::max(0.0, momentsOf(outline).area);
    Sheet sheet{&panel};
    sheet.plateSize = std::max(
        {std::min(plateSize, std::sqrt(area) / 3), plateSize / 4, std::sqrt(area / mostPlates), 4 * weldDistance});
    for (const Segment& edge : edgesOf(outline))
        sheet.seams.push_back({joints.at(panel.plane.placed(edge.from)), joints.at(panel.plane.placed(edge.to))});
    sheet.outline = mapped(outline, [&](const Vector2& corner) {
        return panel.plane.flat(joints[joints.at(panel.plane.placed(corner))]);
    });
    return sheet;
}

Seam seamOf(const Segment& stretch, const Plane& plane, JointPool& joints) {
    return {joints.at(plane.placed(stretch.from)), joints.at(plane.placed(stretch.to))};
}

void sewLink(Sheet& sheet, const Link& link, bool touches, JointPool& joints) {
    const Plane& plane = sheet.panel->plane;
    // Copies, because the pool grows.
    const Vector3 from = joints[link.from];
    const Vector3 to = joints[link.to];
    // A wall that stands off its beam's line of joints still finds it.
    const double leeway = touches ? 4 * weldDistance : weldDistance;
    if (std::max(std::abs(plane.heightOf(from)), std::abs(plane.heightOf(to))) > leeway) return;
    const Segment whole{plane.flat(from), plane.flat(to)};
    const auto jointAt = [&](const Vector2& point) {
        return joints.at(from + (point - whole.from).norm() / whole.length() * (to - from));
    };
    for (const Segment& stretch : clipped(whole, sheet.outline, weldDistance))
        if (touches || stretch.length() > whole.length() - weldDistance)
            sheet.seams.push_back({jointAt(stretch.from), jointAt(stretch.to), touches});
}

void sewTogether(Sheet& later, Sheet& earlier, JointPool& joints) {
    const Plane& plane = later.panel->plane;
    const Plane& other = earlier.panel->plane;
    const Region& outline = earlier.outline;
    if (const std::optional<Segment> line = plane.meeting(other)) {
        for (const Segment& stretch : clipped(*line, later.outline, weldDistance)) {
            const Segment seen{other.flat(plane.placed(stretch.from)), other.flat(plane.placed(stretch.to))};
            for (const Segment& shared : clipped(seen, outline, weldDistance))
                earlier.seams.push_back(later.seams.emplace_back(seamOf(shared, other, joints)));
        }
    } else if (std::abs(plane.heightOf(other.origin)) < weldDistance) {
        Region covered = mapped(outline, [&](const Vector2& corner) { return plane.flat(other.placed(corner)); });
        if (plane.normal.dot(other.normal) < 0)
            for (Loop& loop : covered)
                std::ranges::reverse(loop);
        for (const Segment& edge : edgesOf(covered))
            for (const Segment& shared : clipped(edge, later.outline, weldDistance))
                later.seams.push_back(seamOf(shared, plane, joints));
        later.covered.push_back(std::move(covered));
    }
}

void addCrossings(const Sheet& sheet, JointPool& joints) {
    const Plane& plane = sheet.panel->plane;
    BoxIndex index;
    std::vector<Segment> earlier;
    for (const Seam& seam : sheet.seams) {
        const Box3 bounds = Box3(joints[seam.from]).extend(joints[seam.to]);
        const Segment line{plane.flat(joints[seam.from]), plane.flat(joints[seam.to])};
        for (const std::size_t other : index.near(bounds, 0)) {
            const std::optional<double> share = meetingShare(line, earlier[other]);
            // Lines that only run into each other's way are joined by the joints that they have.
            const bool isAcross = std::abs(cross(line.direction(), earlier[other].direction())) > 0.05;
            if (isAcross && share && *share > 0 && *share < 1 && earlier[other].distanceTo(line.at(*share)) < 1e-6)
                joints.at(plane.placed(line.at(*share)));
        }
        index.add(bounds);
        earlier.push_back(line);
    }
}

void divide(const Seam& seam, double plateSize, JointPool& joints) {
    const std::vector<std::size_t> path = joints.along(seam.from, seam.to);
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Vector3 from = joints[path[i - 1]];
        const Vector3 step = joints[path[i]] - from;
        const int parts = static_cast<int>(std::ceil(step.norm() / plateSize - 0.2));
        for (int part = 1; part < parts; ++part)
            joints.at(from + step * part / parts);
    }
}

/// Returns their boxes.
BoxIndex sewNeighbours(std::vector<Sheet>& sheets, JointPool& joints) {
    BoxIndex index;
    for (Sheet& sheet : sheets) {
        for (const std::size_t earlier : index.near(boxAround(sheet), weldDistance))
            sewTogether(sheet, sheets[earlier], joints);
        index.add(boxAround(sheet));
    }
    return index;
}

void finishSeams(std::vector<Sheet>& sheets, JointPool& joints) {
    for (Sheet& sheet : sheets) {
        std::erase_if(sheet.seams, [](const Seam& seam) { return seam.from == seam.to; });
        addCrossings(sheet, joints);
    }
    for (const Sheet& sheet : sheets)
        for (const Seam& seam : sheet.seams)
            if (seam.divisible) divide(seam, sheet.plateSize, joints);
}

} // namespace

std::vector<Sheet> sewSheets(const Structure& structure, const Contacts& contacts, const Nodes& nodes,
                             const std::vector<Link>& links, const std::vector<Region>& outlines, double plateSize,
                             JointPool& joints) {
    std::vector<Sheet> sheets;
    for (std::size_t i = 0; i < outlines.size(); ++i)
        sheets.push_back(sheetOf(structure.panels[i], outlines[i], plateSize, joints));
    const BoxIndex index = sewNeighbours(sheets, joints);
    for (const Link& link : links) {
        for (const std::size_t sheet : index.near(Box3(joints[link.from]).extend(joints[link.to]), 4 * weldDistance)) {
            const bool touches = std::ranges::count(contacts.panelsAlong[link.bar], sheet) != 0;
            if (touches || structure.bars[link.bar].role != Role::Brace) sewLink(sheets[sheet], link, touches, joints);
        }
    }
    for (const Node& node : nodes.all)
        for (const std::size_t sheet : node.panels)
            sheets[sheet].posts.push_back(node.joint);
    finishSeams(sheets, joints);
    return sheets;
}

std::vector<Sheet> sewSheets(const std::vector<Panel>& panels, const std::vector<IndexPair>& lines, double plateSize,
                             JointPool& joints) {
    std::vector<Sheet> sheets;
    sheets.reserve(panels.size());
    for (const Panel& panel : panels)
        sheets.push_back(sheetOf(panel, panel.outline, plateSize, joints));
    const BoxIndex index = sewNeighbours(sheets, joints);
    for (std::size_t joint = 0; joint < joints.positions().size(); ++joint)
        for (const std::size_t near : index.near(Box3(joints[joint]), weldDistance))
            if (const Plane& plane = panels[near].plane; std::abs(plane.heightOf(joints[joint])) < weldDistance &&
                                                         contains(sheets[near].outline, plane.flat(joints[joint])))
                sheets[near].posts.push_back(joint);
    for (const auto& [from, to] : lines)
        for (const std::size_t near : index.near(Box3(joints[from]).extend(joints[to]), weldDistance))
            if (const Plane& plane = panels[near].plane;
                std::max(std::abs(plane.heightOf(joints[from])), std::abs(plane.heightOf(joints[to]))) < weldDistance)
                sewLink(sheets[near], {.from = from, .to = to}, true, joints);
    finishSeams(sheets, joints);
    return sheets;
}

} // namespace soffit::frame
