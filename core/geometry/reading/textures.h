// Which picture lies on an item, and where, if the file does not say so corner by corner.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// The texture that an item's own map names. Null if it has none.
[[nodiscard]] Instance mappedTextureOf(const Instance& item);

/// A copy with generated coordinates if the mesh has none, and with the texture's transform applied.
/// Empty if neither is needed.
[[nodiscard]] std::optional<Mesh> withTextureLaid(const Reader& reader, const Mesh& mesh, const Instance& texture);

} // namespace soffit::geometry
