// Stored cases in the two dialects.
#pragma once

#include "core/ifc/dialects.h"

namespace soffit::analysis {

/// Particles, stresses, strains and result groups.
[[nodiscard]] ifc::DialectMapping meshfreeMapping();

/// A copy of the document in that dialect, with its bridge classes and its stored cases, as Save As needs it. The
/// change is the copy's last undo step, and there is none if it is in that dialect already. Throws Refusal or
/// Cancelled.
[[nodiscard]] ifc::Document inDialect(const ifc::Document& document, ifc::Dialect dialect,
                                      const Progress& progress = {});

} // namespace soffit::analysis
