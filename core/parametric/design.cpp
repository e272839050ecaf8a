#include "core/parametric/design.h"

#include <algorithm>
#include <numbers>

namespace soffit::parametric {
namespace {

constexpr double shortestSpan = 0.1;
/// Of any length that must be positive.
constexpr double longest = 5000;

std::vector<Evaluator::Entry> entriesOf(const Definition& definition) {
    checkSketch(definition.sketch);
    std::vector<Evaluator::Entry> entries;
    for (const Parameter& parameter : definition.parameters) {
        const std::optional<Meaning> meaning = meaningOf(parameter.name);
        entries.push_back({parameter.name, Text::verbatim(parameter.name), parameter.formula,
                           meaning ? std::optional(meaning->dimension) : std::nullopt});
    }
    for (const Constraint& constraint : definition.sketch.constraints)
        if (constraint.isDimension())
            entries.push_back({{},
                               Text("'%1'").arg(describe(constraint)),
                               constraint.value,
                               constraint.kind == ConstraintKind::Angle ? angleDimension : lengthDimension});
    return entries;
}

} // namespace

Design::Design(const Definition& definition) : m_evaluator(entriesOf(definition)) {
    using Range = Meaning::Range;
    std::vector<Bound> bounds;
    std::size_t entry = 0;
    for (; entry < definition.parameters.size(); ++entry) {
        const std::string& name = definition.parameters[entry].name;
        const std::optional<Meaning> meaning = meaningOf(name);
        if (!meaning) continue;
        if (!meaning->mayVary && m_evaluator.varies(entry))
            throw Refusal({}, Text("%1 depends on the station, but is one value for the whole girder.").arg(name),
                          Text("Take the station out of its formula."));
        bounds.push_back({entry, meaning->range, meaning->range == Range::Positive ? longest : 1e7});
    }
    for (const Constraint& constraint : definition.sketch.constraints) {
        m_dimensions.push_back(constraint.isDimension() ? std::optional(entry) : std::nullopt);
        if (!constraint.isDimension()) continue;
        const bool needsLength = constraint.kind == ConstraintKind::Radius ||
                                 (constraint.kind == ConstraintKind::Distance && constraint.edges.empty());
        bounds.push_back({entry++, needsLength ? Range::Positive : Range::NotNegative,
                          constraint.kind == ConstraintKind::Angle ? std::numbers::pi : largestSection});
    }
    for (const Bound& bound : bounds)
        m_evaluator.varies(bound.entry) ? m_varyingBounds.push_back(bound) : check(bound, {});
    findSupports(definition);
}

void Design::findSupports(const Definition& definition) {
    const std::size_t count = std::max<std::size_t>(definition.spanCount(), 1);
    if (count > mostSpans)
        throw Refusal({}, Text("A girder cannot have %1 spans.").arg(count), Text("Give it 1 to %1.").arg(mostSpans));
    for (std::size_t span = 0; span < count; ++span) {
        const std::optional<std::size_t> entry = m_evaluator.find(spanName(span));
        if (!entry)
            throw Refusal({}, Text("The span %1 is missing.").arg(spanName(span)),
                          Text("Name the spans L1, L2, L3 and so on, with no gap."));
        const double length = m_evaluator.valueOf(*entry, {});
        if (length < shortestSpan)
            throw Refusal({},
                          Text("The span %1, from station %2 m, is only %3 m long.")
                              .arg(spanName(span))
                              .arg(m_supports.back())
                              .arg(length),
                          Text("Make it at least %1 m long.").arg(shortestSpan));
        // So that 0.1 + 0.2 is the station that the user calls 0.3.
        m_supports.push_back(std::round((m_supports.back() + length) * 1e9) / 1e9);
    }
}

void Design::check(const Bound& bound, const Sample& sample) const {
    const double value = m_evaluator.valueOf(bound.entry, sample);
    const bool isTooSmall = bound.range == Meaning::Range::Positive      ? value < 1e-6
                            : bound.range == Meaning::Range::NotNegative ? value < -1e-9
                                                                         : false;
    if (!isTooSmall && std::abs(value) <= bound.most + 1e-9) return;
    const std::string unit = m_evaluator.dimensionOf(bound.entry).siUnit();
    const auto shown = [&](double number) {
        if (unit == "rad") return Text("%1 deg").arg(number * 180 / std::numbers::pi);
        return unit.empty() ? Text("%1").arg(number) : Text("%1 %2").arg(number).arg(unit);
    };
    const Text demand = !isTooSmall                               ? Text("it must not exceed %1").arg(shown(bound.most))
                        : bound.range == Meaning::Range::Positive ? Text("it must be positive")
                                                                  : Text("it must not be negative");
    throw Refusal({},
                  Text("%1 is %2 %3, but %4.")
                      .arg(m_evaluator.labelOf(bound.entry))
                      .arg(shown(value))
                      .arg(m_evaluator.whereOf(bound.entry, sample))
                      .arg(demand),
                  Text("Change it, or the parameters that it uses."));
}

std::size_t Design::spanAt(double station) const {
    constexpr double slack = 1e-6;
    if (!(station >= -slack && station <= length() + slack))
        throw Refusal({}, Text("Station %1 m is not on the girder.").arg(station),
                      Text("Choose one from 0 to %1 m.").arg(length()));
    return std::upper_bound(m_supports.begin() + 1, m_supports.end() - 1, station) - m_supports.begin() - 1;
}

Design::Sample Design::at(double station, std::size_t span) const {
    const double start = m_supports[span];
    const double end = m_supports[span + 1];
    Sample sample = m_evaluator.at({std::clamp(station, start, end), span, spanCount(), start, end - start});
    for (const Bound& bound : m_varyingBounds)
        check(bound, sample);
    return sample;
}

double Design::setting(std::string_view name, const Sample& sample) const {
    const std::optional<std::size_t> entry = m_evaluator.find(name);
    return entry ? m_evaluator.valueOf(*entry, sample) : meaningOf(name).value().whenAbsent.value();
}

DimensionValues Design::dimensionsIn(const Sample& sample) const {
    DimensionValues values(m_dimensions.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        if (m_dimensions[i]) values[i] = std::max(m_evaluator.valueOf(*m_dimensions[i], sample), 0.0);
    return values;
}

} // namespace soffit::parametric
