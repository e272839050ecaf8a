// The JSON that commands print.
#pragma once

#include "core/base/problem.h"

#include <nlohmann/json.hpp>

namespace soffit::cli {

using Json = nlohmann::ordered_json;

/// A list of objects with severity, file, line, instance, what and remedy.
[[nodiscard]] Json toJson(const Problems& problems);

/// To standard output.
void printJson(const Json& json);

} // namespace soffit::cli
