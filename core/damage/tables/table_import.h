// Adds and updates defects from a table.
#pragma once

#include "core/ifc/document.h"

namespace soffit::damage {

struct ImportSummary {
    int added = 0;
    int updated = 0;
    int unchanged = 0;
    Problems problems;
};

/// An empty cell changes nothing. Refuses the whole table, naming each faulty row.
/// `edit` is a fresh transaction on `document`.
[[nodiscard]] ImportSummary importDefectTable(ifc::Transaction& edit, const ifc::Document& document,
                                              const std::filesystem::path& path, const Progress& progress = {});

} // namespace soffit::damage
