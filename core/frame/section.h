// A member's cross-section.
#pragma once

#include "core/frame/shapes/region.h"

#include <memory>

namespace soffit::frame {

/// In metres. As in STAAD, the depth lies along the local y axis and the width along z.
struct Section {
    enum class Shape { Rectangle, Circle, Pipe, Tube, I, T, Channel, Angle, General };

    Shape shape = Shape::General;
    /// Overall, and both the diameter of a circle or a pipe. An angle's are along its principal axes.
    double depth = 0;
    double width = 0;
    /// The web or stem, the wall of a pipe or tube, or the thickness of an angle.
    double web = 0;
    /// The flanges of an I or a channel. A T has the top one only, and an angle's legs are the two widths.
    double topWidth = 0;
    double topFlange = 0;
    double bottomWidth = 0;
    double bottomFlange = 0;

    double area = 0;
    /// Second moments about the local axes, which are principal: `iz` resists bending in the plane of the depth.
    double iy = 0;
    double iz = 0;
    /// Saint-Venant's constant.
    double torsion = 0;
    /// About the centroid, with the depth along y. Sections that share it are the same.
    std::shared_ptr<const Region> outline;

    [[nodiscard]] bool hasEqualFlanges() const {
        return std::abs(topWidth - bottomWidth) + std::abs(topFlange - bottomFlange) < 1e-4;
    }
    /// The sizes by which engineers know it: 0.6, 0.3 for a rectangle.
    [[nodiscard]] std::vector<double> sizes() const;
};

/// "rectangle", "I", "channel"
[[nodiscard]] const char* keyOf(Section::Shape shape);

} // namespace soffit::frame
