// Small measures of meshes, and edits that keep each triangle's colour and texture coordinates with it.
#pragma once

#include "core/geometry/mesh.h"

#include <span>

namespace soffit::geometry {

[[nodiscard]] Box3 boundsOf(const Mesh& mesh);
/// Negative if a closed mesh faces inwards.
[[nodiscard]] double signedVolume(const Mesh& mesh);
/// Whether each edge is run through as often in one direction as in the other.
[[nodiscard]] bool isWatertight(const Mesh& mesh);

void flip(Mesh& mesh, std::size_t triangle);
void flip(Mesh& mesh);
/// Solids stay facing outwards if it mirrors.
void transform(Mesh& mesh, const Transform& by);
/// The whole is closed if all its parts with triangles are.
void append(Mesh& whole, Mesh part);
void removeTriangles(Mesh& mesh, const std::vector<bool>& unwanted);
void removeUnusedVertices(Mesh& mesh);
/// Merges vertices within the tolerance, and removes the triangles that collapse.
void weld(Mesh& mesh, double tolerance);
/// Divides a triangle at a vertex on the edge that starts at its corner `side`. The part beyond the vertex is added
/// last.
void splitTriangle(Mesh& mesh, std::size_t triangle, std::size_t side, std::uint32_t vertex);

/// Gives each triangle of `mesh` the colour and texture of the triangle of `original` within which it lies.
/// A source that `original` does not have means none.
void inheritLooks(Mesh& mesh, const Mesh& original, std::span<const std::uint32_t> sources);

} // namespace soffit::geometry
