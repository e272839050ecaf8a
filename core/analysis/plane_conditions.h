// Turns a case's supports and loads into conditions on the particles.
#pragma once

#include "core/analysis/plane_model.h"
#include "core/analysis/result.h"
#include "core/meshfree/conditions.h"

namespace soffit::analysis {

/// Refuses supports that contradict each other or leave the body free, and loads across the plane.
[[nodiscard]] meshfree::Conditions conditionsOf(const PlaneModel& model, Problems& warnings);

/// Marks with their positions and outward normals alone.
[[nodiscard]] std::vector<Mark> spreadOver(const Section& section, const Site& site);
[[nodiscard]] std::vector<Mark> marksOf(const PlaneModel& model);

/// Next to a link of the boundary.
[[nodiscard]] double thicknessAt(const PlaneModel& model, const meshfree::Link& link);
/// The most thickness that counts in a hinge: the median along it. So flanges get no more of the force than the web
/// beside them, which is what carries shear.
[[nodiscard]] double thickestOfHinge(const PlaneModel& model, const Site& site);

/// Whether a world axis lies near enough to the plane to be held in it.
[[nodiscard]] bool actsInPlane(const PlaneFrame& frame, int axis);

} // namespace soffit::analysis
