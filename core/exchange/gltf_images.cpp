#include "core/exchange/gltf_images.h"

#include <png.h>

namespace soffit::exchange {
namespace {

/// Empty if it fails.
std::string pngOf(const ifc::Texture& texture) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = static_cast<png_uint_32>(texture.width);
    image.height = static_cast<png_uint_32>(texture.height);
    image.format = PNG_FORMAT_RGBA;
    if (texture.pixels.size() != std::size_t{4} * image.width * image.height) return {};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::string bytes(size, '\0');
    const int bottomUp = -4 * texture.width;
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, texture.pixels.data(), bottomUp, nullptr) == 0)
        return {};
    bytes.resize(size);
    return bytes;
}

} // namespace

EncodedImage encodedImageOf(const ifc::Document& document, const ifc::Texture& texture) {
    std::optional<std::string> bytes = texture.pixels.empty() ? texture.encodedImage : pngOf(texture);
    if (!texture.address.empty()) bytes = document.storage().readAttachment(texture.address);
    if (!bytes)
        throw Refusal(document.store().placeOf(texture.id),
                      Text("The picture %1 was not found, so it is not exported.").arg(texture.address),
                      Text("Put the picture beside the IFC file."));
    if (bytes->starts_with("\x89PNG")) return {std::move(*bytes), "image/png"};
    if (bytes->starts_with("\xFF\xD8\xFF")) return {std::move(*bytes), "image/jpeg"};
    throw Refusal(document.store().placeOf(texture.id),
                  Text("This texture is not exported, because glTF holds only PNG and JPEG pictures."),
                  Text("Save the picture in one of those formats."));
}

} // namespace soffit::exchange
