// Triangles, lines and points, in metres.
#pragma once

#include "core/base/vectors.h"
#include "core/ifc/appearance.h"

#include <array>
#include <cstdint>
#include <vector>

namespace soffit::geometry {

using Triangle = std::array<std::uint32_t, 3>;

struct Mesh {
    /// Triangles that meet share their vertices, along sharp edges too.
    std::vector<Vector3> vertices;
    std::vector<Triangle> triangles;
    /// The triangles bound a solid, and run anticlockwise seen from outside it.
    bool closed = false;
    /// Polylines. One of a single point is a marker.
    std::vector<std::vector<Vector3>> lines;
    /// Empty, or three for each triangle. (0, 0) is the picture's bottom left corner.
    std::vector<Vector2> textureCoordinates;
    /// Empty, or one for each triangle.
    std::vector<ifc::Colour> triangleColours;
};

} // namespace soffit::geometry
