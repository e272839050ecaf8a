// Asks for the rules that assign classes, and previews what they do. The rules are remembered.
#pragma once

#include "ui/scene/workbench.h"

namespace soffit::ui {

void askForClassRules(const Workbench& bench);

} // namespace soffit::ui
