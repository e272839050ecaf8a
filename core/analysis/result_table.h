// A result as a table for spreadsheets.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// CSV with a row for each particle, in SI. `Element` is the instance's number in the model.
[[nodiscard]] std::string particleTable(const Result& result);

} // namespace soffit::analysis
