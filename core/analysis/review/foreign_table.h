// Another program's result as a table of points and values.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// With its particles and warnings alone.
[[nodiscard]] Result readResultTable(const std::filesystem::path& path, const Progress& progress);

} // namespace soffit::analysis
