// Converts a whole model between the dialects, with the mappings of all features.
#pragma once

#include "core/ifc/dialects.h"

namespace soffit::conversion {

/// A copy of the document in that dialect, as Save As needs it. The change is the copy's last undo step, and there is
/// none if it is in that dialect already. Throws Refusal or Cancelled.
[[nodiscard]] ifc::Document inDialect(const ifc::Document& document, ifc::Dialect dialect,
                                      const Progress& progress = {});

} // namespace soffit::conversion
