// The supports and loads of a structural analysis model, as line symbols.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// Whether it is a load, or a connection that is held.
[[nodiscard]] bool hasStructuralSymbol(const Instance& product);

/// In the world frame. A load with no representation is drawn on the item that it acts on.
[[nodiscard]] Form readStructuralSymbol(Reader& reader, const Instance& product);
/// Empty for other products.
[[nodiscard]] std::optional<ifc::Colour> symbolColourOf(const Instance& product);

} // namespace soffit::geometry
