// The steps that solve a plane case.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

[[nodiscard]] Result solvePlane(const ifc::Document& document, const Case& analysisCase, const Progress& progress);

} // namespace soffit::analysis
