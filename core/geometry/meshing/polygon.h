// Polygons with holes, and their triangles.
#pragma once

#include "core/geometry/mesh.h"

#include <span>

namespace soffit::geometry {

/// Runs of items, one after the other, without an allocation for each.
template <typename Item>
struct Loops {
    std::vector<Item> items;
    /// Each loop stops before its entry here.
    std::vector<std::uint32_t> ends;

    [[nodiscard]] std::size_t size() const { return ends.size(); }
    [[nodiscard]] std::uint32_t beginOf(std::size_t loop) const { return loop == 0 ? 0 : ends[loop - 1]; }
    [[nodiscard]] std::span<Item> operator[](std::size_t loop) {
        return {items.data() + beginOf(loop), items.data() + ends[loop]};
    }
    [[nodiscard]] std::span<const Item> operator[](std::size_t loop) const {
        return {items.data() + beginOf(loop), items.data() + ends[loop]};
    }
    /// Makes a loop of the items added since the last one, or drops them if they are fewer than `least`.
    void endLoop(std::size_t least = 3) {
        const std::uint32_t begin = beginOf(ends.size());
        if (items.size() - begin < least) items.resize(begin);
        if (items.size() > begin) ends.push_back(static_cast<std::uint32_t>(items.size()));
    }
    void clear() {
        items.clear();
        ends.clear();
    }
};

/// Outlines run anticlockwise and holes clockwise.
using Polygon = Loops<Vector2>;
/// The loops of a flat face, as indices of vertices.
using FaceLoops = Loops<std::uint32_t>;

[[nodiscard]] inline double cross(const Vector2& a, const Vector2& b) {
    return a.x() * b.y() - a.y() * b.x();
}

/// Positive if it runs anticlockwise.
[[nodiscard]] double signedArea(std::span<const Vector2> loop);
/// Along the normal, and twice as long as the area is large.
[[nodiscard]] Vector3 areaVector(std::span<const Vector3> vertices, std::span<const std::uint32_t> loop);

/// Anticlockwise triangles that use every point, so that neighbouring faces stay joined.
/// Where loops cross, points are appended.
[[nodiscard]] std::vector<Triangle> triangulate(Polygon& polygon);

/// Turns all loops against the largest, which is the outline.
void orientHoles(std::span<const Vector3> vertices, FaceLoops& face);
/// Adds the triangles of a face whose holes run against its outline.
void addFace(Mesh& mesh, const FaceLoops& face);

} // namespace soffit::geometry
