// A case as the text of a .case.json.
#pragma once

#include "core/analysis/case.h"

#include <nlohmann/json_fwd.hpp>

namespace soffit::analysis {

/// Kept particles go into a point cloud beside it, which the case file names.
void writeCase(const Case& analysisCase, const std::filesystem::path& path, const std::string& name = {});
/// The file's key "name", or else the file's own name without .case.json.
[[nodiscard]] std::string readCaseName(const std::filesystem::path& path);

/// A case that a model stores may be unfinished, and comes back bit for bit.
enum class CaseForm { File, Stored };

/// Without its cloud and its kept particles.
[[nodiscard]] nlohmann::ordered_json jsonOf(const Case& analysisCase, CaseForm form);
/// Refuses what readCase() does.
[[nodiscard]] Case caseFromJson(const nlohmann::ordered_json& json, const std::string& file, CaseForm form);

} // namespace soffit::analysis
