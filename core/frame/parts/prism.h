// The quick way to a bar, for the plain prisms that most members are.
#pragma once

#include "core/frame/parts/bar.h"

namespace soffit::frame {

/// Empty unless the piece is a slender prism with square ends. Like sections are measured once.
[[nodiscard]] std::optional<Bar> prismOf(const geometry::Piece& piece, const SectionGauge& gauge);

} // namespace soffit::frame
