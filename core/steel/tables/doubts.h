// What a spreadsheet may have done to a table, and how an ambiguous table was read.
#pragma once

#include "core/steel/tables/table_columns.h"

namespace soffit::steel {

/// Whether `cell` is what a spreadsheet makes of the text `present`: 7 of 007, 1.23E+11 of a long number, 01-Mar of
/// 3-1, or ?22 of Φ22.
[[nodiscard]] bool isMangled(const std::string& present, const std::string& cell, const Table& table);

/// Such as #N/A.
[[nodiscard]] bool isErrorValue(std::string_view cell);

/// Says if the encoding was guessed, and for each column how its first number of the kind 12,500 was read.
[[nodiscard]] Problems readingsOf(const Table& table, const std::vector<std::size_t>& numericColumns,
                                  const NumberReader& numbers);

} // namespace soffit::steel
