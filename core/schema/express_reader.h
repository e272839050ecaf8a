// Reads the declarations of an EXPRESS (ISO 10303-11) schema. Rules, functions and inverses are passed over.
#pragma once

#include "core/schema/declarations.h"

#include <map>
#include <string_view>

namespace soffit::schema {

/// Where each type and entity is declared, and each attribute, as Entity.Attribute.
using Lines = std::map<std::string, std::size_t>;

/// Refuses faulty text with its line.
[[nodiscard]] Declarations readExpress(std::string_view text, const std::string& fileName, Lines* lines = nullptr);

} // namespace soffit::schema
