// Reads the declarations of an EXPRESS (ISO 10303-11) schema. Rules, functions and inverses are passed over.
#pragma once

#include "core/schema/declarations.h"

#include <string_view>

namespace soffit::schema {

/// Refuses faulty text with its line.
[[nodiscard]] Declarations readExpress(std::string_view text, const std::string& fileName);

} // namespace soffit::schema
