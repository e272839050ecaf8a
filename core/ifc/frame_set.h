// The names in the property set Soffit_Frame, which the frame export reads and parametric girders write too.
#pragma once

#include "core/base/vectors.h"

#include <fmt/format.h>

namespace soffit::ifc::frame_set {

constexpr std::string_view setName = "Soffit_Frame";
constexpr std::string_view supportPrefix = "Support at ";
constexpr std::string_view bearingProperty = "BearingHolds";

/// In metres in the world frame, whatever the file's units.
inline std::string positionText(const Vector3& position) {
    const Vector3 at = (position.array() * 1e3).round() / 1e3 + 0.0;
    return fmt::format("{:.3f} {:.3f} {:.3f}", at.x(), at.y(), at.z());
}

} // namespace soffit::ifc::frame_set
