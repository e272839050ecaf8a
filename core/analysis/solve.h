// Solves a case on the elements of a model.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// Throws Refusal or Cancelled. The same input gives the same numbers on any number of threads.
[[nodiscard]] Result solve(const ifc::Document& document, const Case& analysisCase, const Progress& progress = {});

} // namespace soffit::analysis
