// B-reps, surface models, shells and single faces.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// An IfcManifoldSolidBrep, faceted or advanced, with or without voids.
[[nodiscard]] Form readSolidBrep(Reader& reader, const Instance& brep);
/// Shell-based or face-based.
[[nodiscard]] Form readSurfaceModel(Reader& reader, const Instance& model);
/// An IfcConnectedFaceSet or IfcFace.
[[nodiscard]] Form readShell(Reader& reader, const Instance& shell);

} // namespace soffit::geometry
