// What the commands `solve` and `results` share.
#pragma once

#include "app/cli/command.h"
#include "app/cli/json_output.h"
#include "core/analysis/stored/stored_cases.h"

namespace soffit::cli {

[[nodiscard]] Json summaryOf(const analysis::Result& result);

/// The one that --case names, or else the first.
[[nodiscard]] analysis::StoredCase chosenCase(const Arguments& arguments, const ifc::Document& document);

/// Those of -o, which must have one of these extensions.
[[nodiscard]] std::vector<std::filesystem::path> outputsOf(const Arguments& arguments,
                                                           const std::vector<std::string>& extensions);

} // namespace soffit::cli
