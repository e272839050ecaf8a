// The tables and plots that set results against each other, for the window and the report.
#pragma once

#include "ui/analyse/derived.h"
#include "ui/analyse/result_fields.h"
#include "ui/analyse/series_chart.h"

namespace soffit::ui {

/// A row each for the largest deflection, the load, and each probe's displacement, von Mises stress and `field`:
/// what it is, both values, and the change from `other` to `own` as a value and in per cent.
[[nodiscard]] std::vector<QStringList> comparisonOf(const Solved& own, const Solved& other,
                                                    const analysis::Samples& samples, const ResultField& field,
                                                    UnitSystem system);
/// What may mislead whoever reads that table. `samples` are the other's values at the nodes of the first.
[[nodiscard]] QStringList cautionsOn(const Solved& own, const Solved& other, const analysis::Samples& samples,
                                     UnitSystem system);
[[nodiscard]] QStringList comparisonTitles(const Solved& own, const Solved& other);
/// "The cases differ in: damage, loads."
[[nodiscard]] QString describeDifferences(const analysis::Case& own, const analysis::Case& other);

[[nodiscard]] Plot plotAlong(const std::array<Vector3, 2>& line, const std::vector<const Solved*>& results,
                             const ResultField& field);
[[nodiscard]] Plot plotOf(const std::vector<analysis::Density>& densities, const ResultField& field);

} // namespace soffit::ui
