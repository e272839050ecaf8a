// The flat pieces of a skin, and how they meet.
#pragma once

#include "core/meshfree/solid/skin.h"

namespace soffit::meshfree {

/// Up to this angle, two facets may stand for one curved face.
constexpr double slightKink = 16.5 * degree;

struct SkinEdge {
    /// As the left triangle runs through it.
    int from = 0;
    int to = 0;
    int left = 0;
    /// The same as `left` unless exactly two triangles meet here.
    int right = 0;
    /// The angle between their normals. It is negative at a re-entrant edge.
    double turn = 0;
};

/// Triangles that are joined and lie in one plane.
struct Facet {
    Vector3 normal;
    double area = 0;
    double perimeter = 0;
    /// The other facets that it meets, with the length of the common border.
    std::vector<std::pair<int, double>> neighbours;

    /// These two are a strip's true sizes.
    [[nodiscard]] double width() const { return 2 * area / perimeter; }
    [[nodiscard]] double length() const { return perimeter / 2; }
};

/// Gives slivers, whose own normals are mere rounding, the normal of the plane in which they lie.
struct Facets {
    explicit Facets(const Skin& skin);

    [[nodiscard]] double kinkBetween(int a, int b) const { return angleBetween(all[a].normal, all[b].normal); }

    std::vector<Facet> all;
    std::vector<int> ofTriangle;
    std::vector<SkinEdge> edges;
};

} // namespace soffit::meshfree
