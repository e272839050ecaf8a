// The commands for the extension schema: its dialect, its export, and users' own extensions.
#pragma once

#include "ui/scene/workbench.h"

class QMenu;

namespace soffit::ui {

[[nodiscard]] QMenu* createSchemaMenu(const Workbench& bench);

} // namespace soffit::ui
