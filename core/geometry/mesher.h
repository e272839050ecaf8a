// Turns forms into triangles and lines.
#pragma once

#include "core/geometry/forms/form.h"
#include "core/geometry/shape_builder.h"

namespace soffit::geometry {

/// In the form's own frame, before its placement. Throws a Refusal if there is nothing to show, and adds a problem for
/// each part that is missing. The place in either is only the number of an instance.
[[nodiscard]] Mesh meshOf(Form form, const Fineness& fineness, Problems& problems);

/// For a cutter that could not be applied.
[[nodiscard]] Problem failedCut(Id cutter);

} // namespace soffit::geometry
