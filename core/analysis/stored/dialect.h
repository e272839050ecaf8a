// Stored cases in the two dialects.
#pragma once

#include "core/ifc/dialects.h"

namespace soffit::analysis {

/// Particles, stresses, strains and result groups.
[[nodiscard]] ifc::DialectMapping meshfreeMapping();

} // namespace soffit::analysis
