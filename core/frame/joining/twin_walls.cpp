#include "core/frame/joining/twin_walls.h"

#include "core/frame/joining/touching.h"

#include <algorithm>

namespace soffit::frame {
namespace {

constexpr double widestMember = 20;

bool isTwinOf(Panel twin, const Panel& wall) {
    twin.moveTo(wall.plane);
    const double area = momentsOf(wall.outline).area;
    if (std::abs(momentsOf(twin.outline).area - area) > 0.01 * area) return false;
    twin.outline.insert(twin.outline.end(), wall.outline.begin(), wall.outline.end());
    return momentsOf(united(twin.outline)).area < 1.01 * area;
}

bool flankOneMember(const Panel& wall, const Panel& other, const Structure& structure, double tolerance) {
    return std::ranges::any_of(structure.index.near(wall.bounds(), tolerance), [&](std::size_t index) {
        if (index >= structure.bars.size()) return false;
        const Bar& bar = structure.bars[index];
        return !bar.isBearing && bar.role != Role::Brace && liesAlong(bar, other, tolerance) &&
               liesAlong(bar, wall, tolerance);
    });
}

} // namespace

void mergeTwinWalls(Structure& structure, double tolerance, Report& report) {
    std::vector<Panel>& panels = structure.panels;
    const auto isPlainWall = [](const Panel& panel) { return panel.stands() && !panel.uneven; };
    const auto middleOf = [](const Panel& panel) { return panel.plane.placed(momentsOf(panel.outline).centroid); };
    BoxIndex middles;
    for (const Panel& panel : panels)
        middles.add(Box3(middleOf(panel)));
    std::set<std::size_t> merged;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        Panel& wall = panels[i];
        if (!isPlainWall(wall) || merged.contains(wall.element)) continue;
        const Vector3 reach = widestMember * wall.plane.normal;
        for (const std::size_t near : middles.near(Box3(middleOf(wall) - reach).extend(middleOf(wall) + reach), 0.1)) {
            const Panel& twin = panels[near];
            if (near <= i || !isPlainWall(twin) || merged.contains(twin.element) ||
                sineBetween(wall.plane.normal, twin.plane.normal) > 2e-3 || !isTwinOf(twin, wall) ||
                !flankOneMember(wall, twin, structure, tolerance))
                continue;
            wall.thickness += twin.thickness;
            wall.plane.origin +=
                wall.plane.heightOf(twin.plane.origin) * twin.thickness / wall.thickness * wall.plane.normal;
            structure.elements[wall.element].damageIgnored |= structure.elements[twin.element].damageIgnored;
            merged.insert(twin.element);
            for (const std::size_t element : {wall.element, twin.element})
                report.flag(structure.elements[element].id,
                            Text("Two like walls on either side of one member become one wall on its axis, as thick "
                                 "as both and of the first one's material."),
                            Text("Rely on it only for forces in its plane."));
            break;
        }
    }
    if (std::erase_if(panels, [&](const Panel& panel) { return merged.contains(panel.element); }) != 0)
        structure.makeIndex();
}

} // namespace soffit::frame
