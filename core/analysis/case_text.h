// A case as the text of a .case.json.
#pragma once

#include "core/analysis/case.h"

namespace soffit::analysis {

/// Kept particles go into a point cloud beside it, which the case file names.
void writeCase(const Case& analysisCase, const std::filesystem::path& path);

} // namespace soffit::analysis
