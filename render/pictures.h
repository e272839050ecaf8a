// Decodes photos and textures: upright, and no larger than they are needed. Failures are thrown as Refusal.
#pragma once

#include "core/ifc/appearance.h"
#include "core/ifc/storage.h"

#include <QImage>

namespace soffit::render {

/// `address` is as the model has it.
[[nodiscard]] QImage readPhoto(const ifc::Storage& storage, const std::string& address, int longestSide);
[[nodiscard]] QImage pictureOf(const ifc::Texture& texture, const ifc::Storage& storage, int longestSide);

} // namespace soffit::render
