// What a spreadsheet may have done to a table.
#pragma once

#include "core/steel/tables/table_columns.h"

namespace soffit::steel {

/// Whether `cell` is what a spreadsheet makes of the text `present`: 7 of 007, 1.23E+11 of a long number, 01-Mar of
/// 3-1, or ?22 of Φ22.
[[nodiscard]] bool isMangled(const std::string& present, const std::string& cell, const Table& table);

/// Such as #N/A.
[[nodiscard]] bool isErrorValue(std::string_view cell);

} // namespace soffit::steel
