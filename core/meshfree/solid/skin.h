// The closed triangles of solid bodies, and their division at the boxes of supports and loads.
#pragma once

#include "core/meshfree/solid/space_math.h"

#include <set>
#include <vector>

namespace soffit::meshfree {

/// Bodies may touch, but share no vertices. Where they overlap, the space goes to the smaller.
struct Skin {
    struct Triangle {
        /// Anticlockwise from outside.
        std::array<int, 3> corners{};
        int body = 0;
        int zone = 0;
    };

    std::vector<Vector3> vertices;
    std::vector<Triangle> triangles;
    /// For each zone, the boxes in which its triangles lie. The borders of zones get particles.
    std::vector<std::set<int>> zones{1};
    /// Edges, lower vertex first, that get particles although the surface may be smooth there.
    std::set<std::pair<int, int>> lines;
    /// The most that the triangles stray from curved faces.
    double deviation = 0;

    [[nodiscard]] TriangleCorners cornersOf(int triangle) const {
        const auto& [a, b, c] = triangles[triangle].corners;
        return {{vertices[a], vertices[b], vertices[c]}};
    }
    [[nodiscard]] Box3 box() const;
    [[nodiscard]] double area() const;
    /// By body.
    [[nodiscard]] std::vector<double> volumes() const;
};

/// Holds the points p for which `axes` p is in `box`.
struct TurnedBox {
    Matrix3 axes;
    Box3 box;
};

/// What a box holds of the skin: area, or else lines, or else points, or nothing.
struct BoxContents {
    bool hasArea = false;
    std::vector<Chord> lines;
    std::vector<Vector3> points;
};

/// Divides the triangles at the boxes' sides, and sets the zones and lines. A box may miss by the tolerance.
[[nodiscard]] std::vector<BoxContents> divideAtBoxes(Skin& skin, std::vector<TurnedBox> boxes, double tolerance);

} // namespace soffit::meshfree
