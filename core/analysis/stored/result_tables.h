// The parts of a result that are no reactions, in the property set of its result group.
#pragma once

#include "core/analysis/result.h"
#include "core/analysis/stored/anatomy.h"

namespace soffit::analysis {

void writeResultTables(ifc::Transaction& edit, Id resultGroup, const Result& result, const Progress& progress);
/// The stresses and strains of the standard dialect, or none in the extended.
void writeTensorTables(ifc::Transaction& edit, Id resultGroup, const Result& result);

/// With its reactions. Refuses a result that is damaged, or was changed by another program.
[[nodiscard]] Result readWholeResult(const Anatomy& anatomy, const ifc::Units& units, const Progress& progress);

/// Empty if there is no result.
[[nodiscard]] std::string resultStampOf(const step::Store& store, Id model);

} // namespace soffit::analysis
