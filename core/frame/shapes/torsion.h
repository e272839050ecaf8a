// Saint-Venant's torsion constant of any cross-section, open or hollow.
#pragma once

#include "core/frame/shapes/region.h"

namespace soffit::frame {

[[nodiscard]] double torsionConstant(const Region& section);

} // namespace soffit::frame
