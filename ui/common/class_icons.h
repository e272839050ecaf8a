// An icon for each class: its section or outline, in the colour of its level.
#pragma once

#include "core/ifc/classes.h"

#include <QIcon>

namespace soffit::ui {

/// Null for a class that is not built in.
[[nodiscard]] QIcon iconOfClass(std::string_view className);
/// One that has no picture of its own gets its level's.
[[nodiscard]] QIcon iconOf(const ifc::ObjectClass& objectClass);

} // namespace soffit::ui
