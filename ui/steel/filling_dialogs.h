// Asks how to fill the three sets from the model, or how to number pieces, and previews the outcome.
#pragma once

#include "core/steel/filling.h"
#include "ui/scene/workbench.h"

namespace soffit::ui {

void askToFill(const Workbench& bench, const steel::Filling& filling = {});
void askToNumber(const Workbench& bench, const steel::Numbering& numbering = {});

} // namespace soffit::ui
