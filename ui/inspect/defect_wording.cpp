#include "ui/inspect/defect_wording.h"

#include "core/damage/catalogue.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/session/display.h"

#include <QCoreApplication>
#include <QLocale>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(DefectWording)
};

} // namespace

QDate toQDate(Date date) {
    return QDate(1970, 1, 1).addDays(date.time_since_epoch().count());
}

QString formatDate(Date date) {
    return date == undated ? Words::tr("undated") : QLocale().toString(toQDate(date), Words::tr("d MMM yyyy"));
}

QString typeLabelOf(const damage::Defect& defect) {
    return toQString(damage::typeNamed(defect.type).label);
}

QString formatRating(const damage::Rating& rating) {
    const QString name = toQString(nameOf(rating.condition));
    return rating.isSuggested && numberOf(rating.condition) ? Words::tr("%1 (suggested)").arg(name) : name;
}

QString formatMarks(const damage::Observation& observation) {
    QStringList marks;
    for (const std::optional<int>& mark : observation.marks)
        marks << (mark >= 0 ? QString::number(*mark) : "–");
    return marks.count("–") == marks.size() ? QString() : marks.join('/');
}

QString formatMeasurements(const std::vector<damage::Measurement>& measurements, UnitSystem system) {
    QStringList parts;
    for (const auto& [name, measure] : measurements)
        parts << toQString(damage::measurementLabel(name)) + ' ' + formatMeasure(measure, system, 4);
    return parts.join("; ");
}

QString formatObservation(const damage::Observation& observation, UnitSystem system) {
    const QString marks = formatMarks(observation);
    const QString action = toQString(observation.action.value_or(""));
    QStringList parts{observation.repaired == true ? Words::tr("Repaired") : QString(),
                      formatMeasurements(observation.measurements, system), marks.isEmpty() ? marks : "S/V/D " + marks,
                      action.isEmpty() ? action : Words::tr("Action: %1").arg(action),
                      toQString(observation.note.value_or(""))};
    parts.removeAll({});
    return parts.isEmpty() ? Words::tr("Seen") : parts.join("; ");
}

QString formatQuantity(double value, const std::string& unit, UnitSystem system) {
    if (value < 1e-9) return "–";
    if (unit.empty()) return Words::tr("%1 each").arg(formatNumber(value));
    const DisplayUnit shown = displayUnitFor(unit, 10, system);
    return QLocale().toString(value / shown.scale, 'f', 2) + ' ' + toQString(shown.symbol);
}

QString signOf(damage::Status status) {
    using enum damage::Status;
    return status == New ? "+" : status == Grown ? "▲" : status == Repaired ? "✓" : "";
}

QColor colourOf(damage::Status status) {
    using enum damage::Status;
    return status == New            ? QColor(0xB04FC8)
           : status == Grown        ? QColor(0xE8790A)
           : status == Repaired     ? toQColor(repairColour)
           : status == NotInspected ? QColor(0x8A6F6F)
                                    : toQColor(damageColour);
}

} // namespace soffit::ui
