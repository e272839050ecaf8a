#include "ui/analyse/review_data.h"

#include "ui/common/wording.h"

#include <QCoreApplication>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(ReviewData)
};

QString labelOf(const Solved& solved) {
    return solved.whyOutOfDate ? Words::tr("%1 (out of date)").arg(solved.name) : solved.name;
}

/// Without gravity. Loads that pull against each other add up.
double placedLoadOf(const analysis::Result& result) {
    Vector3 sum = Vector3::Zero();
    for (const analysis::ParticleForce& one : result.forces)
        sum += one.force.cwiseAbs();
    return sum.norm();
}

QStringList rowOf(const QString& what, double own, double other, const char* siUnit, UnitSystem system) {
    const DisplayUnit unit = displayUnitFor(siUnit, std::fmax(std::abs(own), std::abs(other)), system);
    const auto value = [&](double number, int digits) {
        return std::isnan(number) ? QString("–") : formatIn(unit, number, digits);
    };
    const double change = std::abs(own - other) <= 1e-9 * std::abs(own) ? 0 : own - other;
    const double share = change / std::abs(other);
    // Beyond this, the other value is as good as zero, and a percentage says nothing.
    constexpr double mostShare = 100;
    const QString sign = change > 0 ? "+" : "";
    return {what, value(own, 4), value(other, 4), sign + value(change, 3),
            std::abs(share) < mostShare ? sign + numberLocale().toString(100 * share, 'f', 1) + " %" : QString("–")};
}

} // namespace

QStringList comparisonTitles(const Solved& own, const Solved& other) {
    return {QString(), labelOf(own), labelOf(other), Words::tr("Change"), Words::tr("In per cent")};
}

std::vector<QStringList> comparisonOf(const Solved& own, const Solved& other, const analysis::Samples& samples,
                                      const ResultField& field, UnitSystem system) {
    const analysis::Result& first = *own.result;
    const analysis::Result& second = *other.result;
    std::vector<QStringList> rows{rowOf(Words::tr("Largest deflection"), largestDisplacementOf(first),
                                        largestDisplacementOf(second), "m", system)};
    // A defect takes away weight.
    if (!other.stamp.empty())
        rows.push_back(rowOf(Words::tr("Total load"), first.applied.norm(), second.applied.norm(), "N", system));
    std::pair<double, double> rise;
    for (std::size_t i = 0; i < samples.size(); ++i)
        if (samples[i] && first.node(i).vonMises - samples[i]->vonMises > rise.first - rise.second)
            rise = {first.node(i).vonMises, samples[i]->vonMises};
    if (rise.first > 0)
        rows.push_back(rowOf(Words::tr("Von Mises where it rises most"), rise.first, rise.second, "Pa", system));
    std::vector<ResultField> fields{resultFields()[1], resultFields()[0]};
    if (std::ranges::count(fields, field.name, &ResultField::name) == 0) fields.push_back(field);
    for (std::size_t i = 0; i < first.probes.size(); ++i) {
        const std::optional<analysis::PointResult> there = atProbe(first.probes[i], second, *other.sampler);
        for (const ResultField& one : fields)
            rows.push_back(rowOf(Words::tr("Probe %1: %2").arg(QString::number(i + 1), one.name),
                                 one.valueAt(first.probes[i]), there ? one.valueAt(*there) : std::nan(""), one.unit,
                                 system));
    }
    return rows;
}

QStringList cautionsOn(const Solved& own, const Solved& other, const analysis::Samples& samples, UnitSystem system) {
    QStringList cautions;
    const double first = placedLoadOf(*own.result);
    const double second = placedLoadOf(*other.result);
    if (!other.stamp.empty() && std::abs(first - second) > 0.005 * std::max(first, second))
        cautions << Words::tr("They carry different loads: %1 against %2, without own weight. If a defect takes load "
                              "away, tick \"As on the intact body\" for that load.")
                        .arg(formatMeasure({first, "N"}, system, 4), formatMeasure({second, "N"}, system, 4));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double thickness = own.result->node(i).thickness;
        if (!samples[i] || !(thickness > 0) || !(std::abs(samples[i]->thickness / thickness - 1) > 0.05) ||
            !(samples[i]->thickness > 0))
            continue;
        cautions << Words::tr(
            "A plane case ignores that a loss on one side bends the body sideways. A solid shows it.");
        break;
    }
    for (const Solved* solved : {&own, &other})
        if (const int count = static_cast<int>(solved->result->warnings.size()); count > 0)
            cautions << Words::tr("Warnings on \"%1\": %2.").arg(solved->name, QString::number(count));
    return cautions;
}

QString describeDifferences(const analysis::Case& own, const analysis::Case& other) {
    QStringList words;
    for (const Text& difference : differencesBetween(own, other))
        words << toQString(difference);
    return words.isEmpty() ? Words::tr("The cases are set up alike.")
                           : Words::tr("The cases differ in: %1.").arg(words.join(", "));
}

Plot plotAlong(const std::array<Vector3, 2>& line, const std::vector<const Solved*>& results,
               const ResultField& field) {
    constexpr std::size_t count = 401;
    Plot plot{{Words::tr("Distance along the line"), "m"}, {field.name, field.unit}};
    for (const Solved* solved : results) {
        Plot::Series& series = plot.series.emplace_back(Plot::Series{labelOf(*solved)});
        for (const std::optional<analysis::PointResult>& sample : alongLine(*solved->sampler, line, count))
            series.points.emplace_back((line[1] - line[0]).norm() * static_cast<double>(series.points.size()) /
                                           (count - 1),
                                       sample ? field.valueAt(*sample) : std::nan(""));
    }
    return plot;
}

Plot plotOf(const std::vector<analysis::Density>& densities, const ResultField& field) {
    Plot plot{.across = {Words::tr("Particles"), ""}, .up = {field.name, field.unit}, .isSparse = true};
    for (std::size_t i = 0; !densities.empty() && i < densities.front().probes.size(); ++i) {
        Plot::Series& series = plot.series.emplace_back();
        for (const analysis::Density& density : densities)
            series.points.emplace_back(static_cast<double>(density.particles), field.valueAt(density.probes[i]));
        const double last = series.points.back().y();
        const double change = std::abs(series.points[series.points.size() - 2].y() / last - 1);
        series.name = change < 10 ? Words::tr("Probe %1 (last step %2 %)")
                                        .arg(QString::number(i + 1), numberLocale().toString(100 * change, 'f', 2))
                                  : Words::tr("Probe %1").arg(i + 1);
    }
    return plot;
}

} // namespace soffit::ui
