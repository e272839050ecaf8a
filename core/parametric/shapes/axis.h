// The line along which a girder's section is swept.
#pragma once

#include "core/ifc/document.h"
#include "core/parametric/design.h"

namespace soffit::parametric {

struct Axis {
    /// In the girder's own frame: x ahead, y to the left, and z plumb. Stations are measured in plan.
    std::function<Transform(double station)> frameAt;
    /// The stations at which it may not be smooth, rising.
    std::vector<double> joints;
};

/// Straight or circular.
[[nodiscard]] Axis ownAxisOf(const Design& design);
/// That, or else the alignment with this GlobalId. `toWorld` is the girder's placement.
[[nodiscard]] Axis axisOf(const Design& design, const ifc::Document& document, const std::string& alignment,
                          const Transform& toWorld);

[[nodiscard]] std::vector<ifc::Instance> alignmentsOf(const ifc::Document& document);

} // namespace soffit::parametric
