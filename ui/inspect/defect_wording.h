// Dates, types, ratings and changes of defects as the user reads them, in the window and in the report.
#pragma once

#include "core/base/quantities.h"
#include "core/damage/condition.h"
#include "core/damage/inspections.h"

#include <QColor>
#include <QDate>

namespace soffit::ui {

[[nodiscard]] QDate toQDate(Date date);
/// With the month's name, so that no reader takes it for the day.
[[nodiscard]] QString formatDate(Date date);
[[nodiscard]] QString typeLabelOf(const damage::Defect& defect);
[[nodiscard]] QString formatRating(const damage::Rating& rating);
/// "1/0/2", or nothing if no mark is given.
[[nodiscard]] QString formatMarks(const damage::Observation& observation);
[[nodiscard]] QString formatMeasurements(const std::vector<damage::Measurement>& measurements, UnitSystem system);
/// All that it says but its date, inspector and state.
[[nodiscard]] QString formatObservation(const damage::Observation& observation, UnitSystem system);
/// Of an element, in ft and ft² or m and m².
[[nodiscard]] QString formatQuantity(double value, const std::string& unit, UnitSystem system);

/// Only what is new, grown or repaired has a sign.
[[nodiscard]] QString signOf(damage::Status status);
[[nodiscard]] QColor colourOf(damage::Status status);

} // namespace soffit::ui
