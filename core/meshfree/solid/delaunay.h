// The Delaunay tetrahedra of a growing set of points, keeping CGAL's headers out of other files.
#pragma once

#include "core/base/vectors.h"

#include <array>
#include <memory>
#include <vector>

namespace soffit::meshfree {

/// Points are numbered in the order in which they come. Eight more lie far around them, numbered -1 to -8: without
/// those, rounding would cover each flat face with slivers.
class Delaunay {
public:
    struct Tetrahedron {
        /// The volume is positive.
        std::array<int, 4> corners{};
        /// Opposite each corner. Negative if that one has a far point for a corner.
        std::array<int, 4> across{};
    };

    explicit Delaunay(const Box3& box);
    ~Delaunay();

    void add(const std::vector<Vector3>& points);
    [[nodiscard]] Vector3 farPoint(int number) const;
    /// Each with its lower number first, in ascending order.
    [[nodiscard]] std::vector<std::pair<int, int>> edges() const;
    /// Those without far points.
    [[nodiscard]] std::vector<Tetrahedron> tetrahedra() const;

private:
    struct Mesh;
    std::unique_ptr<Mesh> m_mesh;
    Box3 m_far;
    int m_count = 0;
};

} // namespace soffit::meshfree
