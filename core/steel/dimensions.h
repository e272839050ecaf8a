// The outer dimensions of a component, as a cutting list gives them.
#pragma once

#include "core/geometry/shape.h"

namespace soffit::steel {

/// In metres, of the smallest box around it, however it is turned.
struct Dimensions {
    /// The longest side.
    double length = 0;
    /// Of the other two, the more upright one is the height. If the length stands upright, the larger is the height.
    double width = 0;
    double height = 0;
    /// If it is a plate of one thickness, flat or not.
    std::optional<double> thickness;
    /// Of one face of that plate.
    double plateArea = 0;
};

/// Empty if the pieces have no triangles.
[[nodiscard]] std::optional<Dimensions> dimensionsOf(std::span<const geometry::Piece> pieces);

} // namespace soffit::steel
