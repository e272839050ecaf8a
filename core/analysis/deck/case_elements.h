// The finite elements of a case, with their corners on its particles.
#pragma once

#include "core/analysis/deck/element_model.h"

namespace soffit::analysis::deck {

/// These two refuse what a solve refuses before it starts on its equations.
[[nodiscard]] ElementModel planeElementsOf(const ifc::Document& document, const Case& analysisCase,
                                           const Progress& progress);
[[nodiscard]] ElementModel solidElementsOf(const ifc::Document& document, const Case& analysisCase,
                                           const Progress& progress);

} // namespace soffit::analysis::deck
