// Writes a frame as a STAAD.Pro input file.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

/// The whole .std file: ASCII with CRLF, in metres and kilonewtons, or in kips with feet, and inches for sections and
/// materials. Refuses a frame whose materials lack values.
[[nodiscard]] std::string writeStaad(const Frame& frame, UnitSystem units = UnitSystem::Metric);

} // namespace soffit::frame
