// What becomes of the defects on a girder when its shape changes.
#pragma once

#include "core/ifc/document.h"

#include <set>

namespace soffit::parametric {

/// A warning for each defect on these hosts that no longer lies on its host's faces.
[[nodiscard]] Problems findStrayDefects(const ifc::Document& document, const std::set<Id>& hosts,
                                        const Progress& progress = {});

/// Hands the defects of products that are about to go to `heir`, with a warning for each.
[[nodiscard]] Problems rescueDefects(ifc::Transaction& edit, const ifc::Document& document, const std::set<Id>& going,
                                     Id heir);

} // namespace soffit::parametric
