// The axis of an IfcAlignment, wherever its schema keeps it.
#pragma once

#include "core/geometry/alignment/route.h"
#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// In the frame of the alignment's placement.
[[nodiscard]] Route readAxis(Reader& reader, const Instance& alignment);

/// Whether the product is an alignment whose axis is in none of its representations, but in its attributes or layouts.
[[nodiscard]] bool hasUnrepresentedAxis(const Instance& product);
/// In the world frame.
[[nodiscard]] Form readAxisAsForm(Reader& reader, const Instance& alignment);

/// Whether the product is a layout or segment of an alignment that is drawn whole. The curves of heights and cants
/// lie in a plane of their own, and not in the model's space.
[[nodiscard]] bool isDrawnWithItsAlignment(const Instance& product);

} // namespace soffit::geometry
