// Asks for the set, the name, the kind and the value of a new property.
#pragma once

#include "ui/properties/field_rows.h"
#include "ui/scene/workbench.h"

#include <QStringList>

namespace soffit::ui {

/// `sets` are on offer. Empty if the user cancels.
[[nodiscard]] std::optional<FieldRow> askForNewProperty(const Workbench& bench, const QStringList& sets);

} // namespace soffit::ui
