// A texture as one of the two kinds of picture that glTF holds.
#pragma once

#include "core/ifc/appearance.h"
#include "core/ifc/document.h"

namespace soffit::exchange {

struct EncodedImage {
    std::string bytes;
    /// image/png or image/jpeg
    std::string mediaType;
};

/// Refuses a picture that is missing, or in another format.
[[nodiscard]] EncodedImage encodedImageOf(const ifc::Document& document, const ifc::Texture& texture);

} // namespace soffit::exchange
