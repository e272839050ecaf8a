// A form as an exact shape, if the kernel makes one that agrees with the form's mesh.
#pragma once

#include "core/base/progress.h"
#include "core/geometry/forms/form.h"

#include <TopoDS_Shape.hxx>

namespace soffit::exchange::cascade {

/// Whether it is valid, and has the mesh's size and centre as nearly as chords allow.
[[nodiscard]] bool isSound(const TopoDS_Shape& shape, const geometry::Mesh& mesh);

/// Empty unless it is sound. Throws only Cancelled.
[[nodiscard]] std::optional<TopoDS_Shape> exactShape(const geometry::Form& form, const geometry::Mesh& mesh,
                                                     const Progress& progress);

} // namespace soffit::exchange::cascade
