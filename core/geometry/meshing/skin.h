// Joins a sequence of rings into a tube, and closes its ends.
#pragma once

#include "core/geometry/meshing/polygon.h"

namespace soffit::geometry {

class Skin {
public:
    enum class Ends {
        /// The rings are open lines, which make a surface.
        Sheet,
        Capped,
        /// The last ring is joined to the first.
        Ring
    };

    explicit Skin(std::size_t ringCount) : m_ringCount(ringCount) {}

    /// All outlines have the same loops, with the same number of points.
    void addRing(const Polygon& outline, const Transform& placement);
    /// A warped strip is divided at the middle of each quadrilateral, which keeps the volume of the ruled surface.
    void setMayWarp() { m_mayWarp = true; }
    /// Closed and facing outwards, unless it is a sheet.
    [[nodiscard]] Mesh finish(Ends ends) &&;

private:
    void join(std::uint32_t ring, std::uint32_t nextRing, bool open);
    void joinQuadrilateral(const std::array<std::uint32_t, 4>& corners);
    void cap(Polygon& outline, const Transform& placement, std::uint32_t ring, bool isStart);

    std::size_t m_ringCount;
    bool m_mayWarp = false;
    Mesh m_mesh;
    Polygon m_first;
    Polygon m_last;
    Transform m_firstPlacement = Transform::Identity();
    Transform m_lastPlacement = Transform::Identity();
};

} // namespace soffit::geometry
