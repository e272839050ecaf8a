#include "core/frame/joining/haunches.h"

#include "core/frame/joining/groups.h"

#include <algorithm>

namespace soffit::frame {
namespace {

struct Gap {
    std::size_t bar;
    std::size_t panel;
    double size;
};

bool isLyingBeam(const Bar& bar) {
    return bar.role == Role::Beam && !bar.stands();
}

/// Empty unless the beam runs under the slab for a metre, or for half its length.
std::optional<double> gapUnder(const Panel& slab, const Bar& beam) {
    const Plane& plane = slab.plane;
    const Segment line{plane.flat(beam.start), plane.flat(beam.at(beam.length))};
    if (line.length() < 0.96 * beam.length) return std::nullopt;
    const double upwards = std::copysign(1.0, plane.normal.z());
    for (const Segment& stretch : clipped(line, slab.outline, 0)) {
        if (stretch.length() < std::min(1.0, beam.length / 2)) continue;
        const double station = (stretch.at(0.5) - line.from).norm() / line.length() * beam.length;
        const Interval faces = slab.facesAt(stretch.at(0.5));
        const double gap = upwards * (faces.middle() - plane.heightOf(beam.box(station, station).centre)) -
                           faces.size() / 2 - beam.halfWidth(plane.normal);
        if (gap > 0) return gap;
    }
    return std::nullopt;
}

/// Of up to `widestGap`, or the beam's own depth.
std::vector<Gap> gapsOf(const Structure& structure, const Contacts& contacts, double widestGap) {
    BoxIndex slabs;
    for (const Panel& panel : structure.panels)
        slabs.add(panel.bounds());
    std::vector<Gap> gaps;
    for (std::size_t i = 0; i < structure.bars.size(); ++i) {
        const Bar& bar = structure.bars[i];
        if (!isLyingBeam(bar)) continue;
        const double range = std::max(widestGap, 2 * bar.halfWidth(Vector3::UnitZ()));
        for (const std::size_t near : slabs.near(bar.box().bounds(), range)) {
            if (structure.panels[near].stands() || std::ranges::count(contacts.panelsAlong[i], near) != 0) continue;
            if (const auto gap = gapUnder(structure.panels[near], bar); gap && *gap <= range)
                gaps.push_back({i, near, *gap});
        }
    }
    return gaps;
}

/// Beams that follow each other end to end.
Groups linesOf(const std::vector<Bar>& bars, const Contacts& contacts) {
    Groups lines(bars.size());
    for (const Contact& contact : contacts.all) {
        if (!contact.partner) continue;
        const Bar& bar = bars[contact.bar];
        const Bar& other = bars[contacts.all[*contact.partner].bar];
        const double middle = bar.stationOf(other.at(other.length / 2));
        if (isLyingBeam(bar) && isLyingBeam(other) && areParallel(bar, other) && (middle < 0 || middle > bar.length))
            lines.merge(contact.bar, contacts.all[*contact.partner].bar);
    }
    return lines;
}

/// By element, whether bearings or other beams lie on top of it, as on a pier cap.
std::vector<bool> findCaps(const Structure& structure, const Contacts& contacts) {
    std::vector<bool> isCap(structure.elements.size());
    const auto look = [&](const Contact& lower, const Contact& upper) {
        const Bar& beam = structure.bars[lower.bar];
        const Bar& load = structure.bars[upper.bar];
        if ((load.isBearing || isLyingBeam(load)) &&
            load.at(load.isBearing ? load.length : upper.station.at).z() >
                beam.at(lower.station.at).z() + 0.9 * beam.halfWidth(Vector3::UnitZ()))
            isCap[beam.element] = true;
    };
    for (const Contact& contact : contacts.all) {
        if (!contact.partner || contact.kind != Contact::Kind::Firm) continue;
        look(contact, contacts.all[*contact.partner]);
        look(contacts.all[*contact.partner], contact);
    }
    return isCap;
}

} // namespace

void carryAcrossGaps(const Structure& structure, Contacts& contacts, double widestGap, Report& report) {
    if (structure.panels.empty()) return;
    const std::vector<Bar>& bars = structure.bars;
    std::vector<Gap> gaps = gapsOf(structure, contacts, widestGap);
    if (gaps.empty()) return;
    const std::vector<bool> isCap = findCaps(structure, contacts);
    std::erase_if(gaps, [&](const Gap& gap) { return isCap[bars[gap.bar].element]; });
    Groups lines = linesOf(bars, contacts);
    std::vector<bool> carries(bars.size());
    std::vector<bool> isTouched(structure.panels.size());
    for (std::size_t i = 0; i < bars.size(); ++i)
        for (const std::size_t panel : contacts.panelsAlong[i]) {
            const Panel& slab = structure.panels[panel];
            // A kerb beam on top of a slab does not hold it up.
            if (!slab.stands() &&
                slab.plane.heightOf(bars[i].at(bars[i].length / 2)) * slab.plane.normal.z() < slab.thickness / 2)
                isTouched[panel] = carries[lines.leaderOf(i)] = true;
        }
    for (const Contact& contact : contacts.all)
        if (contact.panel && bars[contact.bar].start.z() < structure.panels[*contact.panel].bounds().center().z())
            isTouched[*contact.panel] = true;
    // By slab, the beam that comes nearest to it. Those beside that one are the girders.
    std::ranges::stable_sort(
        gaps, {}, [&](const Gap& gap) { return std::pair(std::lround(100 * gap.size), -bars[gap.bar].length); });
    std::map<std::size_t, std::size_t> nearest;
    for (const Gap& gap : gaps) {
        const Bar& bar = bars[gap.bar];
        const Bar& girder = bars[nearest.try_emplace(gap.panel, gap.bar).first->second];
        const Id id = structure.elements[bar.element].id;
        if (gap.size <= widestGap &&
            (carries[lines.leaderOf(gap.bar)] || (!isTouched[gap.panel] && areParallel(bar, girder)))) {
            contacts.panelsAlong[gap.bar].push_back(gap.panel);
            report.flag(id, Text("A girder is taken to carry the slab over it, though there is a gap between them."),
                        Text("Check that a haunch or a bed of grout joins them."));
        } else {
            report.flag(id, Text("A beam runs under a slab, and does not carry it: there is a gap between them."),
                        Text("If it should, raise the joining tolerance."));
        }
    }
}

} // namespace soffit::frame
