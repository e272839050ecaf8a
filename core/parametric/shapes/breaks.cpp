#include "core/parametric/shapes/breaks.h"

#include <algorithm>

namespace soffit::parametric {
namespace {

constexpr int scanIntervals = 256;
constexpr std::size_t mostBreaks = 400;

class Scanner {
public:
    Scanner(const Design& design, std::size_t span) : m_design(design), m_span(span) {}

    SpanScan scan(std::span<const double> joints) {
        const double start = m_design.supports()[m_span];
        const double end = m_design.supports()[m_span + 1];
        SpanScan result;
        Design::Sample before;
        for (int i = 0; i <= scanIntervals; ++i) {
            Design::Sample sample = m_design.at(std::lerp(start, end, static_cast<double>(i) / scanIntervals), m_span);
            if (i > 0) bisect(before, sample);
            result.samples.emplace_back(sample.station, m_design.dimensionsIn(sample));
            before = std::move(sample);
        }
        for (auto joint = std::ranges::upper_bound(joints, start); joint != joints.end() && *joint < end; ++joint)
            m_breaks.emplace_back(*joint, *joint);
        m_breaks.insert(m_breaks.end(), {{start, start}, {end, end}});
        std::ranges::sort(m_breaks);
        for (auto next = m_breaks.begin(); next != m_breaks.end();) {
            auto [low, high] = *next;
            for (; next != m_breaks.end() && next->first < high + shortestStretch; ++next)
                high = std::max(high, next->second);
            addKnots(low, high, result.knots);
        }
        return result;
    }

private:
    void bisect(const Design::Sample& low, const Design::Sample& high) {
        if (low.branches == high.branches) return;
        if (high.station - low.station > 1e-7) {
            const Design::Sample middle = m_design.at((low.station + high.station) / 2, m_span);
            bisect(low, middle);
            return bisect(middle, high);
        }
        // If a divisor has changed its sign here, this is where it is zero.
        std::ignore = m_design.at(std::round(low.station * 1e6) / 1e6, m_span);
        m_breaks.emplace_back(low.station, high.station);
        if (m_breaks.size() > mostBreaks)
            throw Refusal({},
                          Text("The formulas have more than %1 kinks or steps in span %2, by station %3 m.")
                              .arg(mostBreaks)
                              .arg(m_span + 1)
                              .arg(high.station),
                          Text("Use fewer steps."));
    }

    void addKnots(double low, double high, std::vector<Knot>& knots) const {
        const double start = m_design.supports()[m_span];
        const double end = m_design.supports()[m_span + 1];
        const DimensionValues before = m_design.dimensionsIn(m_design.at(low, m_span));
        const DimensionValues after = m_design.dimensionsIn(m_design.at(high, m_span));
        const bool isStep =
            !std::ranges::equal(before, after, [](double a, double b) { return std::abs(a - b) < 1e-5; });
        const double middle = std::round((low + high) / 2 * 1e6) / 1e6;
        if (low == start) return knots.push_back({start, isStep ? high : start});
        if (high == end) return knots.push_back({end, isStep ? low : end});
        if (!isStep) return knots.push_back({middle, middle});
        knots.insert(knots.end(), {{middle - shortestStretch / 4, low}, {middle + shortestStretch / 4, high}});
    }

    const Design& m_design;
    std::size_t m_span;
    std::vector<std::pair<double, double>> m_breaks;
};

} // namespace

SpanScan scanSpan(const Design& design, std::size_t span, std::span<const double> joints) {
    return Scanner(design, span).scan(joints);
}

} // namespace soffit::parametric
