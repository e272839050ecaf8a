#include "core/frame/parts/duplicates.h"

#include "core/frame/shapes/box_index.h"

#include <algorithm>
#include <numeric>

namespace soffit::frame {
namespace {

bool liesIn(const Bar& bar, const Bar& other, double tolerance) {
    if (bar.isBearing || other.isBearing || bar.element == other.element) return false;
    // Two channels back to back share most of a box, but not a centroid.
    const double leeway = std::min(tolerance, 0.2 * other.bounds.sizes().minCoeff());
    return std::ranges::all_of(std::array{bar.start, bar.at(bar.length)}, [&](const Vector3& end) {
        const double station = other.stationOf(end);
        const double overhang = std::max(tolerance, 0.1 * bar.length);
        return station > -overhang && station < other.length + overhang && (end - other.at(station)).norm() <= leeway;
    });
}

bool liesIn(const Panel& panel, const Panel& other, double tolerance) {
    if (panel.plane.normal.cross(other.plane.normal).norm() > 0.02) return false;
    Panel moved = panel;
    moved.moveTo(other.plane);
    const Moments moments = momentsOf(moved.outline);
    if (moved.facesAt(moments.centroid).overlap(other.facesAt(moments.centroid)) < -tolerance / 10) return false;
    Region both = other.outline;
    both.insert(both.end(), moved.outline.begin(), moved.outline.end());
    return momentsOf(united(both)).area - momentsOf(other.outline).area < 0.05 * moments.area;
}

/// Which parts lie in one that is larger, or as large and earlier.
template <class Part>
std::vector<bool> findDuplicates(const std::vector<Part>& parts, const std::vector<Box3>& bounds,
                                 const std::vector<double>& sizes, double tolerance) {
    BoxIndex index;
    for (const Box3& box : bounds)
        index.add(box);
    std::vector<std::size_t> order(parts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return std::llround(1e6 * sizes[i]); });
    std::vector<bool> isDuplicate(parts.size(), true);
    for (const std::size_t i : order)
        isDuplicate[i] = std::ranges::any_of(index.near(bounds[i], tolerance), [&](std::size_t other) {
            return !isDuplicate[other] && liesIn(parts[i], parts[other], tolerance);
        });
    return isDuplicate;
}

void dropBars(Structure& structure, double tolerance, Report& report) {
    std::vector<Box3> bounds;
    std::vector<double> volumes;
    for (const Bar& bar : structure.bars) {
        bounds.push_back(bar.box().bounds());
        volumes.push_back(bar.section.area * bar.length);
    }
    const std::vector<bool> isDuplicate = findDuplicates(structure.bars, bounds, volumes, tolerance);
    std::vector<bool> isNeeded(structure.elements.size());
    for (std::size_t i = 0; i < structure.bars.size(); ++i)
        if (!isDuplicate[i] && !structure.bars[i].isBearing) isNeeded[structure.bars[i].element] = true;
    std::erase_if(structure.bars, [&](const Bar& bar) {
        if (bar.isBearing || isNeeded[bar.element]) return false;
        if (!bar.continues)
            report.omit(structure.elements[bar.element].id, Text("it duplicates another member or lies inside it"));
        return true;
    });
}

void dropPanels(Structure& structure, double tolerance, Report& report) {
    std::vector<Box3> bounds;
    std::vector<double> sizes;
    for (const Panel& panel : structure.panels) {
        bounds.push_back(panel.bounds());
        sizes.push_back(panel.thickness * momentsOf(panel.outline).area);
    }
    const std::vector<bool> isDuplicate = findDuplicates(structure.panels, bounds, sizes, tolerance);
    std::vector<Panel> kept;
    for (std::size_t i = 0; i < structure.panels.size(); ++i) {
        if (isDuplicate[i])
            report.omit(structure.elements[structure.panels[i].element].id,
                        Text("it duplicates a larger slab or wall, or is a layer on it"));
        else
            kept.push_back(std::move(structure.panels[i]));
    }
    structure.panels = std::move(kept);
}

} // namespace

void dropDuplicates(Structure& structure, double tolerance, Report& report) {
    dropBars(structure, tolerance, report);
    dropPanels(structure, tolerance, report);
}

} // namespace soffit::frame
