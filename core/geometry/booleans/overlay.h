// One attempt at a boolean, at one tolerance.
//
// Each facet is divided where the other operands meet it. A fragment is kept if the result has material on just one
// side of it. Faces nearer than the tolerance count as one, so that a cutter meant to be flush leaves no skin.
#pragma once

#include "core/geometry/forms/form.h"

namespace soffit::geometry {

/// The result is `closed` only if it came out watertight. If the first operand is a sheet, its cuts get no faces.
[[nodiscard]] Mesh overlay(Operation operation, std::span<const Mesh* const> meshes, bool firstIsSheet,
                           double tolerance);

} // namespace soffit::geometry
