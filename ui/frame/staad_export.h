// Export to STAAD: builds the frame, asks for the material values that it lacks and for a name, and writes the file.
#pragma once

#include "ui/scene/workbench.h"

namespace soffit::ui {

void exportToStaad(const Workbench& bench);

} // namespace soffit::ui
