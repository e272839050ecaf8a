#include "ui/analyse/presentation.h"

#include <QCoreApplication>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Presentation)
};

ColouredResult valuesOf(const Solved& solved, const ResultField& field) {
    ColouredResult coloured{
        .result = solved.result, .caption = solved.name, .isOutOfDate = solved.whyOutOfDate.has_value()};
    coloured.values.reserve(solved.result->nodeCount());
    for (std::size_t i = 0; i < solved.result->nodeCount(); ++i)
        coloured.values.push_back(field.valueAt(solved.result->node(i)));
    return coloured;
}

} // namespace

std::vector<ColouredResult> colourResults(const Solved& own, const Solved* other, const analysis::Samples* samples,
                                          const Presentation& look) {
    ResultField field = resultFields().at(look.field);
    std::vector<ColouredResult> shown{valuesOf(own, field)};
    if (other != nullptr && look.showsDifference) {
        ColouredResult& difference = shown.front();
        for (std::size_t i = 0; i < difference.values.size(); ++i)
            difference.values[i] -= (*samples)[i] ? field.valueAt(*(*samples)[i]) : std::nan("");
        difference.caption = Words::tr("%1  minus  %2").arg(own.name, other->name);
        difference.isOutOfDate = own.whyOutOfDate || other->whyOutOfDate;
        field.name = Words::tr("Δ %1").arg(field.name);
        field.hasSign = true;
    } else if (other != nullptr) {
        shown.push_back(valuesOf(*other, field));
    }
    std::vector<double> all;
    for (const ColouredResult& one : shown)
        all.insert(all.end(), one.values.begin(), one.values.end());
    Legend legend = legendFor(field, std::move(all), look.low, look.high);
    if (legend.scale) legend.scale->map = look.map;
    for (ColouredResult& one : shown)
        one.legend = legend;
    return shown;
}

} // namespace soffit::ui
