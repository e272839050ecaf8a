// Small models for the tests of alignments and structural symbols.
#pragma once

#include "core/damage/views.h"
#include "core/geometry/alignment/stations.h"
#include "tests/support/support.h"

namespace soffit::test {

/// In metres and radians. It already has #901 (0,0), #902 (1,0), #903 (the 2D origin), #904 (the x axis as an
/// IfcLine), #905 (up) and #906 (a rectangle 2 wide and 1 high).
[[nodiscard]] ifc::Document modelOf(std::string_view instances, std::string_view schema = "IFC4X3");
/// A proxy #1 whose body is the item #10.
[[nodiscard]] std::string productWithItem(std::string_view placement = "$");

/// As the viewer gets it.
[[nodiscard]] geometry::Shape shapeOf(const ifc::Document& document, std::uint32_t product,
                                      geometry::Fineness fineness = {});
/// Of all its triangles and lines.
[[nodiscard]] Box3 boundsOf(const geometry::Shape& shape);

MATCHER_P2(IsNear, expected, tolerance, "") {
    *result_listener << "which is (" << arg.transpose() << "), not (" << expected.transpose() << ")";
    return (arg - expected).norm() <= tolerance;
}

} // namespace soffit::test
