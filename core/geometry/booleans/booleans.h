// Unions, intersections and differences of meshes.
#pragma once

#include "core/geometry/forms/form.h"

namespace soffit::geometry {

struct Combination {
    Mesh mesh;
    /// The indices of the operands that could not be applied.
    std::vector<std::size_t> failed;
};

/// Applies the operands to `first`. A closed mesh stays closed: an operand that would open it is left out instead.
/// Faces within 7 micrometres of each other count as flush. What is left of `first` keeps its colours and texture.
[[nodiscard]] Combination combine(Operation operation, Mesh first, std::span<const Mesh> operands);

} // namespace soffit::geometry
