// A result's figures, as text in the user's units.
#pragma once

#include "core/analysis/result.h"
#include "core/base/quantities.h"
#include "ui/properties/facts.h"

namespace soffit::ui {

[[nodiscard]] std::vector<FactGroup> factsAbout(const analysis::Result& result, UnitSystem system);

} // namespace soffit::ui
