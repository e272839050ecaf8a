// What a product looks like: meshes, each with its place and appearance.
#pragma once

#include "core/geometry/mesh.h"

namespace soffit::geometry {

/// One representation item, placed.
struct Piece {
    /// Shared by all uses of a mapped item.
    std::shared_ptr<const Mesh> mesh;
    /// To the IFC world frame. If it mirrors, the triangles run clockwise there.
    Transform toWorld = Transform::Identity();
    ifc::Appearance appearance;
    Id item = Id::None;
    /// If the item is an extrusion, cut or not: from its base to its end, in the world frame.
    std::optional<Vector3> extrusion;
};

struct Shape {
    Id product = Id::None;
    std::vector<Piece> pieces;
    /// An Error means that the pieces are not the whole or the true shape: an item or a cut is missing.
    Problems problems;
};

/// Of a shape's triangles, in the world frame.
struct Measures {
    Box3 box;
    /// Summed over the pieces. Empty if one of them is an open surface.
    std::optional<double> volume;
    std::size_t triangles = 0;
};

[[nodiscard]] Measures measure(const Shape& shape);

/// A piece's triangles and lines in the world frame less `origin`, anticlockwise from outside.
[[nodiscard]] Mesh placedMesh(const Piece& piece, const Vector3& origin = Vector3::Zero());

} // namespace soffit::geometry
