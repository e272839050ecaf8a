// Girder segments that bring their own line of centroids, which need not be guessed from their shape.
#pragma once

#include "core/frame/parts/bar.h"

namespace soffit::frame {

/// The polyline of a girder segment's Axis representation, in the world frame. Empty for any other element.
[[nodiscard]] std::vector<Vector3> centreLineOf(const ifc::Instance& element, const geometry::ShapeBuilder& builder);

/// A bar for each leg of the line, with the plumb section at its middle. None unless the line runs through the
/// centroids of the whole solid.
[[nodiscard]] std::vector<Bar> barsAlong(const std::vector<Vector3>& line, const Solid& solid,
                                         const SectionGauge& gauge);

} // namespace soffit::frame
