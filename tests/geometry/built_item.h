// Builds one representation item, given as IFC text, as the body of a product.
#pragma once

#include "core/geometry/shape_builder.h"
#include "tests/support/support.h"

namespace soffit::test {

constexpr double pi = std::numbers::pi;
/// Chords this fine lose 3 millionths of a circle's area.
constexpr geometry::Fineness finest{pi / 720};
/// And these 2 ten-thousandths.
constexpr geometry::Fineness fine{pi / 90};

/// The item is #1. These are there to be used: #901 the origin, #902 a placement at it, #903 to #905 the directions
/// x, y and z, #906 the profile of a square of 2 m about the origin, and #907 that square extruded by 2 m.
/// `placement` is that of the product. The units are metres and radians unless the text assigns others.
[[nodiscard]] geometry::Shape built(const std::string& instances, geometry::Fineness fineness = {},
                                    const std::string& placement = "$", const std::string& schema = "IFC4X3_ADD2");

/// Fails the test unless the shape has no problems, and its meshes are welded, closed and face outwards.
[[nodiscard]] double volumeOf(const geometry::Shape& shape);
[[nodiscard]] double areaOf(const geometry::Shape& shape);
void expectBox(const geometry::Shape& shape, const Vector3& low, const Vector3& high, double tolerance = 1e-9);

/// IfcCartesianPoints numbered from `first`, for a list such as "0,0 1,0 1,1".
[[nodiscard]] std::string points(int first, const std::string& coordinates);

} // namespace soffit::test
