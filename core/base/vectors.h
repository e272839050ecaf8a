// The project's points, boxes and transforms. Lengths in them are metres unless a name says otherwise.
#pragma once

#include <Eigen/Core>
#include <Eigen/Geometry>

namespace soffit {

using Vector2 = Eigen::Vector2d;
using Vector3 = Eigen::Vector3d;
using Box2 = Eigen::AlignedBox2d;
using Box3 = Eigen::AlignedBox3d;
/// May scale and mirror.
using Transform = Eigen::Affine3d;

} // namespace soffit
