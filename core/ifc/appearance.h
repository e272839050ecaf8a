// How a surface looks, in terms that need no IFC.
#pragma once

#include "core/base/problem.h"

#include <memory>
#include <optional>

namespace soffit::ifc {

/// Each from 0 to 1.
struct Colour {
    float red = 0;
    float green = 0;
    float blue = 0;
    float opacity = 1;

    bool operator==(const Colour&) const = default;
};

/// One of `address`, `encodedImage` and `pixels` is set.
struct Texture {
    Id id = Id::None;
    /// As the file has it: see Storage::readAttachment.
    std::string address;
    /// The bytes of a PNG, JPEG or like file.
    std::string encodedImage;
    /// Red, green, blue and alpha bytes, in rows from the bottom up.
    std::string pixels;
    int width = 0;
    int height = 0;
    bool repeatsAcross = true;
    bool repeatsUp = true;
};

struct Appearance {
    /// Empty if neither the item nor the material has a style.
    std::optional<Colour> colour;
    std::shared_ptr<const Texture> texture;
};

} // namespace soffit::ifc
