// What a rebuild means for the records that hang on a girder's products, other than defects.
#pragma once

#include "core/parametric/shapes/parts.h"
#include "core/parametric/stored/record.h"

namespace soffit::parametric {

/// Where a span gets more or fewer plates, each former one becomes the new one nearest to its place in the span,
/// whatever its number. It renames them, and changes their keys in `record`. Those left over get keys that no part has.
void matchPlates(ifc::Transaction& edit, const ifc::Document& document, Record& record, const std::vector<Part>& parts,
                 const Design& design);

/// A warning for each product that takes properties or documents along as it goes.
[[nodiscard]] Problems findLostRecords(const ifc::Document& document, const std::set<Id>& going);

} // namespace soffit::parametric
