#include "core/geometry/meshing/welder.h"

#include <bit>

namespace soffit::geometry {

// Cells much larger than the tolerance make it rare that a neighbouring cell must be searched.
Welder::Welder(double tolerance, std::size_t capacity)
    : m_tolerance(tolerance), m_cellsPerMetre(1 / (64 * tolerance)), m_slots(std::bit_ceil(2 * capacity + 2)) {
    m_points.reserve(capacity);
}

Welder::Cell Welder::cellOf(const Vector3& point) const {
    // The odd offset keeps round coordinates away from the cells' walls.
    constexpr double largest = 1e18;
    return (point.array() * m_cellsPerMetre + 0.437).max(-largest).min(largest).unaryExpr([](double place) {
        return static_cast<std::int64_t>(place) - (place < 0 ? 1 : 0);
    });
}

std::size_t Welder::slotOf(const Cell& cell) const {
    const auto bits = cell.cast<std::uint64_t>();
    return scrambled(bits.x() * 0x2545f4914f6cdd1d + bits.y() * 0x9e3779b97f4a7c15 + bits.z()) & (m_slots.size() - 1);
}

std::uint32_t Welder::add(const Vector3& point) {
    const Cell low = cellOf(point.array() - m_tolerance);
    const Cell high = cellOf(point.array() + m_tolerance);
    const std::size_t mask = m_slots.size() - 1;
    for (std::int64_t x = low.x(); x <= high.x(); ++x)
        for (std::int64_t y = low.y(); y <= high.y(); ++y)
            for (std::int64_t z = low.z(); z <= high.z(); ++z)
                for (std::size_t slot = slotOf({x, y, z}); m_slots[slot] != 0; slot = (slot + 1) & mask)
                    if ((m_points[m_slots[slot] - 1] - point).squaredNorm() <= m_tolerance * m_tolerance)
                        return m_slots[slot] - 1;
    std::size_t slot = slotOf(cellOf(point));
    while (m_slots[slot] != 0)
        slot = (slot + 1) & mask;
    m_points.push_back(point);
    m_slots[slot] = static_cast<std::uint32_t>(m_points.size());
    return m_slots[slot] - 1;
}

} // namespace soffit::geometry
