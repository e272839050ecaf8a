// Finds what lies under the cursor, in double precision and without the graphics card.
#pragma once

#include "render/camera.h"
#include "render/part.h"
#include "render/section.h"

namespace soffit::render {

struct Hit {
    PartId part = 0;
    std::size_t piece = 0;
    Vector3 point = Vector3::Zero();
    /// Of the face, towards the viewer. Zero on a line or a marker.
    Vector3 normal = Vector3::Zero();
    /// Empty on a line, a marker or the cap of a section.
    std::optional<std::size_t> triangle;
    /// The viewer is inside that solid.
    bool isFromInside = false;
};

enum class Pickable { All, Faces };

/// The nearest solid-looking part, or else the nearest ghost. What the sections cut away is passed through.
[[nodiscard]] std::optional<Hit> pick(std::span<const Part> parts, std::span<const Section> sections,
                                      const Camera& camera, const Vector2& pixel, Pickable pickable = Pickable::All);

/// Where a ray comes nearest to a segment, as a point of the segment.
[[nodiscard]] Vector3 nearestOnSegment(const Ray& ray, const Vector3& from, const Vector3& to);

} // namespace soffit::render
