// A slab or a wall as an outline in a plane, where the model has it.
#pragma once

#include "core/frame/frame.h"
#include "core/frame/shapes/solid.h"

namespace soffit::frame {

struct Panel {
    /// An index into the structure's elements.
    std::size_t element = 0;
    /// Where its plates will lie: at first its mid-plane.
    Plane plane;
    Region outline;
    /// The mean, if it varies.
    double thickness = 0;
    /// The height of its true mid-plane over `plane`.
    double eccentricity = 0;
    /// How far its mid-surface strays from that mid-plane.
    double warp = 0;
    /// Within how far of that mid-plane nine tenths of it have material. A rib or a thickening does not count.
    double rise = 0;
    /// Null unless its thickness varies or it is not flat.
    std::shared_ptr<const Solid> uneven;

    [[nodiscard]] bool stands() const { return std::abs(plane.normal.z()) < 0.5; }
    [[nodiscard]] bool isFarFromFlat() const { return rise > std::max(0.5, 2 * thickness) - thickness / 2; }
    /// The heights of its two faces over `plane`.
    [[nodiscard]] Interval facesAt(const Vector2& point) const;
    /// Less any voids.
    [[nodiscard]] double thicknessAt(const Vector2& point) const;
    [[nodiscard]] Box3 bounds() const;
    /// Lets its plates lie in another plane, which is parallel or nearly so.
    void moveTo(const Plane& other);
};

/// Null if the solid has no thickness.
[[nodiscard]] std::unique_ptr<Panel> panelOf(const std::shared_ptr<const Solid>& solid);

} // namespace soffit::frame
