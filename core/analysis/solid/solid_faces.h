// The smooth faces of a solid case, and what its damage has left of them.
#pragma once

#include "core/base/problem.h"
#include "core/meshfree/solid/surface.h"

namespace soffit::analysis {

[[nodiscard]] inline int faceOf(const meshfree::Surface& surface, int triangle) {
    return surface.patches()[surface.patchOf(triangle)].face;
}

/// Whether no other body covers this point of a triangle.
[[nodiscard]] bool isOpen(const meshfree::Surface& surface, const Vector3& point, int triangle);
[[nodiscard]] meshfree::Foot nearestOpen(const meshfree::Surface& surface, const Vector3& point);

/// A face, with those of other bodies that are flush with it.
[[nodiscard]] std::set<int> facesFlushWith(const meshfree::Surface& surface, int face);

/// What is left of the intact body's face that a point names.
struct Remains {
    /// Empty if the point names a defect's own face.
    std::set<int> faces;
    /// The damage has taken the point, so all of them count.
    bool isPointLost = false;
    /// Of the point from that face, as it was.
    double distance = 0;

    [[nodiscard]] bool countWhole(bool asIntact) const { return isPointLost || (asIntact && !faces.empty()); }
};

/// Refuses a face of which nothing is left.
[[nodiscard]] Remains remainsOfFace(const meshfree::Surface& intact, const meshfree::Surface& damaged,
                                    const Vector3& point, const Text& name);

} // namespace soffit::analysis
