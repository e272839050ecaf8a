// The parts of a case as the user reads them, in the window and in the report.
#pragma once

#include "core/analysis/case.h"
#include "core/base/quantities.h"

#include <QStringList>

namespace soffit::ui {

[[nodiscard]] QString namesOf(const ifc::Document& document, const std::vector<Id>& elements);
[[nodiscard]] QString nameOf(analysis::Kind kind);
[[nodiscard]] QString nameOf(analysis::Method method);
/// "intact", "damaged", or "as of" a date.
[[nodiscard]] QString shapeOf(const analysis::Case& setup);
[[nodiscard]] QString describe(const analysis::BodyPlace& place, UnitSystem system);
[[nodiscard]] QString describe(const analysis::Support& support, UnitSystem system);
[[nodiscard]] QString describe(const analysis::Load& load, UnitSystem system);
/// Only its size, such as "12 kPa".
[[nodiscard]] QString sizeOf(const analysis::Load& load, UnitSystem system);
[[nodiscard]] QString describeGravity(const Vector3& gravity);

/// The case's own values, and the model's where it gives none.
[[nodiscard]] ifc::MaterialValues materialOf(const ifc::Document& document, const analysis::Case& setup, Id body);
[[nodiscard]] QString describe(const ifc::MaterialValues& values, UnitSystem system);

/// What Solve still needs, a sentence each.
[[nodiscard]] QStringList whatIsMissing(const ifc::Document& document, const analysis::Case& setup);

} // namespace soffit::ui
