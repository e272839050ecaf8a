// Works out what a table of classes and properties would change.
#pragma once

#include "core/ifc/fields.h"

namespace soffit::steel {

/// An empty cell changes nothing. Refuses the whole table, naming each faulty row and column.
[[nodiscard]] ifc::Changes changesInTable(const ifc::Document& document, const std::filesystem::path& path,
                                          const Progress& progress = {});

} // namespace soffit::steel
