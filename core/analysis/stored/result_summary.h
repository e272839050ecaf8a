// The parts of a result that do not grow with its particles, as JSON.
#pragma once

#include "core/analysis/result.h"

#include <nlohmann/json_fwd.hpp>

namespace soffit::analysis {

/// Warnings stay translatable.
[[nodiscard]] nlohmann::ordered_json summaryOf(const step::Store& store, const Result& result);
/// Throws the JSON library's exceptions.
[[nodiscard]] Result resultFromSummary(const step::Store& store, const nlohmann::ordered_json& summary);

} // namespace soffit::analysis
