// The quantities by which particles can be coloured.
#pragma once

#include "core/analysis/result.h"
#include "ui/session/colouring.h"

namespace soffit::ui {

struct ResultField {
    QString name;
    const char* unit;
    bool hasSign;
    std::function<double(const analysis::PointResult&)> valueAt;
};

/// Von Mises stress first, then the displacement.
[[nodiscard]] const std::vector<ResultField>& resultFields();

/// A stress scale leaves out the last per cent of the values, or one peak would leave all else the same colour.
/// It has no scale if all values are NaN.
[[nodiscard]] Legend legendFor(const ResultField& field, std::vector<double> values, std::optional<double> chosenLow,
                               std::optional<double> chosenHigh);

} // namespace soffit::ui
