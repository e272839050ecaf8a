// What both kinds of imported table share: how doubtful cells were read, and the words for yes and no.
#pragma once

#include "core/base/problem.h"
#include "core/base/table_cells.h"

namespace soffit {

/// Says if the encoding was guessed, and for each column how its first number of the kind 12,500 was read.
[[nodiscard]] Problems readingsOf(const Table& table, const std::vector<std::size_t>& numericColumns,
                                  const NumberReader& numbers);

/// Empty if it is neither.
[[nodiscard]] std::optional<bool> truthIn(std::string_view cell);

} // namespace soffit
