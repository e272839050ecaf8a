// A member's cross-section.
#pragma once

#include <cmath>

namespace soffit::frame {

/// In metres. As in STAAD, the depth lies along the local y axis and the width along z.
struct Section {
    enum class Shape { Rectangle, Circle, Pipe, I, General };

    Shape shape = Shape::General;
    /// Overall. Both are the diameter of a circle or a pipe.
    double depth = 0;
    double width = 0;
    /// The web of an I, or the wall of a pipe.
    double web = 0;
    /// Of an I.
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

    [[nodiscard]] bool hasEqualFlanges() const {
        return std::abs(topWidth - bottomWidth) + std::abs(topFlange - bottomFlange) < 1e-4;
    }
};

} // namespace soffit::frame
