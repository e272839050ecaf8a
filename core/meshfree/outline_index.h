// Quick answers about many points and one outline.
#pragma once

#include "core/meshfree/box_index.h"
#include "core/meshfree/outline.h"

namespace soffit::meshfree {

/// The outline must outlive it. Any number of threads may ask at once.
class OutlineIndex {
public:
    explicit OutlineIndex(const Outline& outline);

    [[nodiscard]] std::optional<Station> nearest(const Vector2& point, double reach) const;
    /// The region's number, or `outside`.
    [[nodiscard]] int regionAt(const Vector2& point) const;

private:
    const Outline& m_outline;
    Box2 m_box;
    /// Each a curve and one of its chords.
    std::vector<std::pair<int, std::size_t>> m_chords;
    BoxIndex m_index;
};

} // namespace soffit::meshfree
