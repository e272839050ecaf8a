// Translates representation items to forms.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// A mapped item becomes a group here, and loses its styles: see forEachItem.
[[nodiscard]] Form readItem(Reader& reader, const Instance& item);

/// From the frame of an IfcMappedItem's source to that of its user.
[[nodiscard]] Transform readMapping(Reader& reader, const Instance& mapped);

/// Of an item's own styles, or of a product's materials. A broken texture is only a warning.
[[nodiscard]] ifc::Appearance readAppearance(Reader& reader, const Instance& owner);

/// Called with an item, the transform of its frame, and the appearance that it has unless it has its own.
using ItemVisitor =
    std::function<void(const Instance& item, const Transform& toWorld, const ifc::Appearance& inherited)>;

/// Visits the items of a product's representations, through mapped items. What is refused, here or by `visit`, is
/// noted in the reader's problems, and the other items still follow.
void forEachItem(Reader& reader, const Represented& product, const ItemVisitor& visit);

} // namespace soffit::geometry
