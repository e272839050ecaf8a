// Sweeps the section over one span, with as many sections as the tolerance demands.
#include "core/parametric/shapes/breaks.h"
#include "core/parametric/shapes/loft.h"
#include "core/parametric/shapes/parts.h"

#include <algorithm>

namespace soffit::parametric {
namespace {

constexpr std::size_t mostCuts = 2000;
constexpr double finestTolerance = 5e-5;

struct Cut {
    double station;
    DimensionValues values;
    Section section;
    Transform frame;
};

/// How far the corners of `cut` lie from the straight lines between those of `from` and `to`.
double sagOf(const Cut& from, const Cut& cut, const Cut& to) {
    const double share = (cut.station - from.station) / (to.station - from.station);
    double sag = 0;
    for (std::size_t loop = 0; loop < cut.section.size(); ++loop)
        for (std::size_t i = 0; i < cut.section[loop].size(); ++i) {
            const auto corner = [&](const Cut& one) { return placed(one.frame, one.section[loop][i].point); };
            sag = std::max(sag, ((1 - share) * corner(from) + share * corner(to) - corner(cut)).norm());
        }
    return sag;
}

/// How far two triangles lie from the twisted face between two cuts.
double twistOf(const Cut& from, const Cut& to) {
    double twist = 0;
    for (std::size_t loop = 0; loop < from.section.size(); ++loop)
        for (std::size_t i = 0, count = from.section[loop].size(); i < count; ++i) {
            const auto corner = [&](const Cut& cut, std::size_t index) {
                return placed(cut.frame, cut.section[loop][index % count].point);
            };
            const Vector3 rising = corner(to, i + 1) - corner(from, i);
            const Vector3 falling = corner(to, i) - corner(from, i + 1);
            twist =
                std::max(twist, std::abs(rising.cross(falling).normalized().dot(corner(to, i) - corner(from, i))) / 2);
        }
    return twist;
}

class Sweeper {
public:
    Sweeper(const Girder& girder, const Axis& axis, std::size_t span)
        : m_girder(girder), m_axis(axis), m_span(span), m_scan(scanSpan(girder.design(), span, axis.joints)),
          m_tolerance(girder.design().setting("tolerance")) {
        if (m_tolerance < finestTolerance)
            throw Refusal({}, Text("The tolerance is %1 mm at every station.").arg(1e3 * m_tolerance),
                          Text("Make it at least %1 mm.").arg(1e3 * finestTolerance));
        // The chords of the section's arcs take the other half.
        if (std::ranges::any_of(girder.definition().sketch.edges,
                                [](const Edge& edge) { return edge.centre && !edge.isConstruction; }))
            m_tolerance /= 2;
    }

    [[nodiscard]] const SpanScan& scan() const { return m_scan; }

    std::vector<Ring> rings() {
        for (const Knot& knot : m_scan.knots)
            m_cuts.empty() ? m_cuts.push_back(cutAt(knot.station, knot.probe))
                           : sweepTo(cutAt(knot.station, knot.probe));
        ChordCounts counts = chordCountsFor(m_cuts.front().section, m_tolerance);
        for (const Cut& cut : m_cuts)
            std::ranges::transform(counts, chordCountsFor(cut.section, m_tolerance), counts.begin(), std::ranges::max);
        const Transform toSegment = m_cuts.front().frame.inverse();
        std::vector<Ring> rings;
        rings.reserve(m_cuts.size());
        for (const Cut& cut : m_cuts)
            rings.push_back({polygonOf(cut.section, counts), toSegment * cut.frame});
        return rings;
    }

private:
    [[nodiscard]] Cut cutAt(double station, double probe) const {
        const Design::Sample sample = m_girder.design().at(probe, m_span);
        DimensionValues values = m_girder.design().dimensionsIn(sample);
        const bool isAsBefore = !m_cuts.empty() && m_cuts.back().values == values;
        return {station, std::move(values), isAsBefore ? m_cuts.back().section : m_girder.sectionFor(sample),
                m_axis.frameAt(station)};
    }

    /// Where a stretch may stray most: in its middle, where the formulas do, and at even steps if it is long.
    [[nodiscard]] std::vector<double> probesBetween(const Cut& from, const Cut& to) const {
        const double length = to.station - from.station;
        const int parts = 8 * length > m_scan.knots.back().station - m_scan.knots.front().station ? 8 : 2;
        std::vector<double> stations;
        for (int i = 1; i < parts; ++i)
            stations.push_back(from.station + length * i / parts);
        std::pair worst(m_tolerance / 10, from.station + length / 2);
        for (const auto& [station, values] : m_scan.samples) {
            if (station <= from.station || station >= to.station) continue;
            const double share = (station - from.station) / length;
            for (std::size_t i = 0; i < values.size(); ++i)
                worst =
                    std::max(worst, {std::abs(std::lerp(from.values[i], to.values[i], share) - values[i]), station});
        }
        if (std::abs(worst.second - from.station - length / 2) > length / 8) stations.push_back(worst.second);
        return stations;
    }

    void sweepTo(Cut to) {
        const Cut& from = m_cuts.back();
        const double start = from.station;
        const double length = to.station - start;
        if (length < shortestStretch) return append(std::move(to));
        double sag = 0;
        for (const double station : probesBetween(from, to))
            sag = std::max(sag, sagOf(from, cutAt(station, station), to));
        // A margin for what lies between the probes.
        const double allowed = 0.9 * m_tolerance;
        const double twist = twistOf(from, to);
        if (sag + twist <= allowed) return append(std::move(to));
        // In n pieces, the sag falls with the square of n, and the twist with n.
        const double needed = (twist + std::sqrt(twist * twist + 4 * allowed * sag)) / (2 * allowed);
        const int pieces = static_cast<int>(std::clamp(std::ceil(needed), 2.0, 64.0));
        for (int i = 1; i < pieces; ++i)
            sweepTo(cutAt(start + length * i / pieces, start + length * i / pieces));
        sweepTo(std::move(to));
    }

    void append(Cut cut) {
        if (m_cuts.size() >= mostCuts)
            throw Refusal({},
                          Text("Span %1 needs more than %2 sections, by station %3 m.")
                              .arg(m_span + 1)
                              .arg(mostCuts)
                              .arg(cut.station),
                          Text("Raise the parameter tolerance, or smooth the formulas."));
        const Transform step = m_cuts.back().frame.inverse() * cut.frame;
        for (const Corner& corner : cut.section.front())
            if (placed(step, corner.point).x() <= 0)
                throw Refusal({},
                              Text("At station %1 m, the radius of the axis is less than the girder reaches to the "
                                   "inside, so the solid crosses itself.")
                                  .arg(cut.station),
                              Text("Use a larger radius, or a narrower section."));
        m_cuts.push_back(std::move(cut));
    }

    const Girder& m_girder;
    const Axis& m_axis;
    std::size_t m_span;
    SpanScan m_scan;
    double m_tolerance;
    std::vector<Cut> m_cuts;
};

} // namespace

Part segmentOf(const Girder& girder, const Axis& axis, std::size_t span) {
    Sweeper sweeper(girder, axis, span);
    return {.kind = Part::Kind::Segment,
            .key = segmentKey(span),
            .frame = axis.frameAt(girder.design().supports()[span]),
            .meshes = {loft(sweeper.rings())},
            .centreLine = centreLineOf(girder, axis, span, sweeper.scan())};
}

} // namespace soffit::parametric
