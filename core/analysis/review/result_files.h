// Results to and from other programs.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// As .vtu or .csv, by the extension.
void writeResult(const Result& result, const std::filesystem::path& path, const Progress& progress = {});

/// From a .vtu or a table of points and values. What the file lacks is NaN, and it may have no cells.
/// `warnings` says which columns or arrays were left out, and which units were assumed.
[[nodiscard]] Result readForeignResult(const std::filesystem::path& path, const Progress& progress = {});

} // namespace soffit::analysis
