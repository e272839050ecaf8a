// The faces that a cut-out leaves in its host. They stand for the defect, whose own solid would fill the hole.
#pragma once

#include "core/geometry/shape.h"

namespace soffit::damage {

/// The triangles of the damaged `host` that lie on the surface of `cutOut`. It has no pieces if there are none.
[[nodiscard]] geometry::Shape cavityOf(const geometry::Shape& cutOut, const geometry::Shape& host);

} // namespace soffit::damage
