// The editor that suits a value's type: a number with its unit, a choice, yes or no, a date, a text.
#pragma once

#include "core/base/quantities.h"
#include "ui/properties/field_rows.h"

class QWidget;

namespace soffit::ui {

[[nodiscard]] QWidget* createValueEditor(const FieldRow& row, UnitSystem system, QWidget* parent);

/// Empty if the user has not touched it. No values mean that it is to go. Throws a Refusal for what cannot be read.
[[nodiscard]] std::optional<ifc::PropertyValues> valuesIn(const QWidget& editor, const FieldRow& row,
                                                          UnitSystem system);

} // namespace soffit::ui
