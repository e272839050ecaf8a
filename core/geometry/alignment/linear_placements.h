// Points, frames and products that are placed by their distance along a curve.
#pragma once

#include "core/geometry/alignment/route.h"
#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

[[nodiscard]] Vector3 readPointByDistance(Reader& reader, const Instance& point);
/// An IfcAxis2PlacementLinear.
[[nodiscard]] Transform readLinearFrame(Reader& reader, const Instance& placement);
/// How its Axis and RefDirection turn it against the frame of the pose.
[[nodiscard]] Eigen::Quaterniond readTurn(const Instance& placement, const Pose& pose);
/// An IfcLinearPlacement of any schema, in the world frame.
[[nodiscard]] Transform readLinearPlacement(Reader& reader, const Instance& placement);

} // namespace soffit::geometry
