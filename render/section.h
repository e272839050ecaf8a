// A section plane, and the faces with which it caps the solids that it cuts.
#pragma once

#include "core/geometry/shape.h"

namespace soffit::render {

/// What lies on the side to which the normal points is cut away.
struct Section {
    Vector3 origin = Vector3::Zero();
    Vector3 normal = Vector3::UnitZ();

    bool operator==(const Section&) const = default;
    [[nodiscard]] double heightOf(const Vector3& point) const { return (point - origin).dot(normal); }
    /// The lowest and the highest that a box reaches.
    [[nodiscard]] std::pair<double, double> rangeOf(const Box3& box) const;
};

/// VTK's limit.
constexpr std::size_t mostSections = 6;

/// Relative to the section's origin: the outline of the cut as lines of two points, and triangles if the piece is
/// solid.
[[nodiscard]] geometry::Mesh cutThrough(const geometry::Piece& piece, const Section& section);

} // namespace soffit::render
