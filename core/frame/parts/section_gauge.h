// Recognises a slice through a member as a cross-section.
#pragma once

#include "core/frame/section.h"
#include "core/frame/shapes/region.h"

#include <map>
#include <mutex>

namespace soffit::frame {

struct PlacedSection {
    Section section;
    /// These two are in the slice's coordinates.
    Vector2 centroid;
    Vector2 depthDirection;
    /// About the centroid, with the width along x and the depth along y.
    Box2 bounds;
};

/// Remembers torsion constants, which are slow to find. Any number of threads may measure at once.
class SectionGauge {
public:
    /// The depth of an I, T or channel lies along its web; that of any other shape is the principal axis nearest to the
    /// y axis. Empty if the slice encloses nothing.
    [[nodiscard]] std::optional<PlacedSection> measure(const Region& slice) const;
    /// The same, but only once for each key.
    [[nodiscard]] std::optional<PlacedSection> recall(const std::vector<std::int64_t>& key,
                                                      const std::function<Region()>& slice) const;

private:
    [[nodiscard]] double torsionOf(const Region& upright, const Section& section) const;

    mutable std::mutex m_mutex;
    mutable std::map<std::array<long, 5>, double> m_torsion;
    mutable std::map<std::vector<std::int64_t>, std::optional<PlacedSection>> m_sections;
};

} // namespace soffit::frame
