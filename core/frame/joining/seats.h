// What rests on a bearing or a seat across a gap, which sole plates, pads and grout leave when they are not exported.
#pragma once

#include "core/frame/parts/structure.h"

namespace soffit::frame {

/// The lowest beam or column that lies over a bearing, no more than `gap` above it.
[[nodiscard]] std::optional<std::size_t> barOver(const Bar& bearing, const Structure& structure, double gap);

/// The station, within a metre of a beam's end, of the middle of the ground that lies no more than `gap` below it.
[[nodiscard]] std::optional<double> seatUnder(const Bar& beam, double end, const Structure& structure, double gap);

} // namespace soffit::frame
