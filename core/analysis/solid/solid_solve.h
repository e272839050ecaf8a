// The steps that solve a solid case.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

[[nodiscard]] Result solveSolid(const ifc::Document& document, const Case& analysisCase, const Progress& progress);

} // namespace soffit::analysis
