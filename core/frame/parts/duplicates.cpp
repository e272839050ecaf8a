#include "core/frame/parts/duplicates.h"

#include "core/base/parallel.h"

#include <algorithm>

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

/// Which parts lie in one that is larger, or as large and earlier. In the index, they start at `first`.
template <class Part>
std::vector<bool> findDuplicates(const std::vector<Part>& parts, const BoxIndex& index, std::size_t first,
                                 const std::vector<Box3>& bounds, const std::vector<double>& sizes, double tolerance) {
    const auto rankOf = [&](std::size_t i) { return std::pair(-std::llround(1e6 * sizes[i]), i); };
    std::vector<std::vector<std::size_t>> hosts(parts.size());
    parallelFor(parts.size(), [&](std::size_t i) {
        for (const std::size_t near : index.near(bounds[i], tolerance))
            if (const std::size_t other = near - first;
                other < parts.size() && rankOf(other) < rankOf(i) && liesIn(parts[i], parts[other], tolerance))
                hosts[i].push_back(other);
    });
    std::vector<std::size_t> suspects;
    for (std::size_t i = 0; i < parts.size(); ++i)
        if (!hosts[i].empty()) suspects.push_back(i);
    std::ranges::sort(suspects, {}, rankOf);
    std::vector<bool> isDuplicate(parts.size());
    for (const std::size_t i : suspects)
        isDuplicate[i] = std::ranges::any_of(hosts[i], [&](std::size_t host) { return !isDuplicate[host]; });
    return isDuplicate;
}

void dropBars(Structure& structure, double tolerance, Report& report) {
    std::vector<Box3> bounds;
    std::vector<double> volumes;
    bounds.reserve(structure.bars.size());
    volumes.reserve(structure.bars.size());
    for (const Bar& bar : structure.bars) {
        // What lies inside another has its middle there.
        bounds.emplace_back(bar.at(bar.length / 2));
        volumes.push_back(bar.section.area * bar.length);
    }
    const std::vector<bool> isDuplicate =
        findDuplicates(structure.bars, structure.index, 0, bounds, volumes, tolerance);
    std::vector<bool> isNeeded(structure.elements.size());
    for (std::size_t i = 0; i < structure.bars.size(); ++i)
        if (!isDuplicate[i] && !structure.bars[i].isBearing) isNeeded[structure.bars[i].element] = true;
    std::erase_if(structure.bars, [&](const Bar& bar) {
        if (bar.isBearing || isNeeded[bar.element]) return false;
        if (!bar.continues)
            report.omit(structure.elements[bar.element].id, Text("it duplicates another member or lies inside it"),
                        Severity::Warning, Finding::Topic::Duplicate);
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
    const std::vector<bool> isDuplicate =
        findDuplicates(structure.panels, structure.index, structure.bars.size(), bounds, sizes, tolerance);
    std::vector<Panel> kept;
    for (std::size_t i = 0; i < structure.panels.size(); ++i) {
        if (isDuplicate[i])
            report.omit(structure.elements[structure.panels[i].element].id,
                        Text("it duplicates a larger slab or wall, or is a layer on it"), Severity::Warning,
                        Finding::Topic::Duplicate);
        else
            kept.push_back(std::move(structure.panels[i]));
    }
    structure.panels = std::move(kept);
}

} // namespace

void dropDuplicates(Structure& structure, double tolerance, Report& report) {
    const std::size_t count = structure.bars.size() + structure.panels.size();
    dropPanels(structure, tolerance, report);
    dropBars(structure, tolerance, report);
    if (structure.bars.size() + structure.panels.size() < count) structure.makeIndex();
}

} // namespace soffit::frame
