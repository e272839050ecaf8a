// A case as an input deck for CalculiX and Abaqus, for a second opinion by finite elements.
#pragma once

#include "core/analysis/case.h"

namespace soffit::analysis {

/// Quadratic elements on the case's particles. Throws Refusal or Cancelled.
[[nodiscard]] std::string deckOf(const ifc::Document& document, const Case& analysisCase,
                                 const Progress& progress = {});

} // namespace soffit::analysis
