// Writes a frame as a STAAD.Pro input file.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

/// The whole .std file: ASCII with CRLF, in metres and kilonewtons. Refuses a frame whose materials lack values.
[[nodiscard]] std::string writeStaad(const Frame& frame);

} // namespace soffit::frame
