// What is asked of every case before work starts on it.
#pragma once

#include "core/analysis/case.h"

namespace soffit::analysis {

/// Refuses a case that has no supports or no loads, or whose keys do not suit its kind.
void requireSolvable(const Case& analysisCase);

/// A problem that has no place of its own is the case's.
[[nodiscard]] Problems placedIn(const std::string& file, Problems problems);

} // namespace soffit::analysis
