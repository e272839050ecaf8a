// Gives points that nearly coincide one index.
#pragma once

#include "core/base/vectors.h"

#include <cstdint>
#include <vector>

namespace soffit::geometry {

/// Spreads the bits of a key, for hash tables.
[[nodiscard]] constexpr std::uint64_t scrambled(std::uint64_t key) {
    key = (key ^ key >> 31) * 0x9e3779b97f4a7c15;
    key = (key ^ key >> 29) * 0xbf58476d1ce4e5b9;
    return key ^ key >> 32;
}

class Welder {
public:
    /// No more than `capacity` points may be added.
    Welder(double tolerance, std::size_t capacity);

    /// The index of an earlier point within the tolerance, or else of this one.
    std::uint32_t add(const Vector3& point);
    [[nodiscard]] const std::vector<Vector3>& points() const { return m_points; }
    [[nodiscard]] std::vector<Vector3> takePoints() { return std::move(m_points); }

private:
    using Cell = Eigen::Array<std::int64_t, 3, 1>;
    [[nodiscard]] Cell cellOf(const Vector3& point) const;
    [[nodiscard]] std::size_t slotOf(const Cell& cell) const;

    double m_tolerance;
    double m_cellsPerMetre;
    std::vector<Vector3> m_points;
    /// A hash table of grid cells, with 1 + the index of a point in each used slot.
    std::vector<std::uint32_t> m_slots;
};

} // namespace soffit::geometry
