#include "render/pictures.h"

#include <QBuffer>
#include <QImageReader>

namespace soffit::render {
namespace {

QImage decode(const std::string& bytes, const Text& name, int longestSide) {
    constexpr std::int64_t mostMegapixels = 200;
    QByteArray data = QByteArray::fromRawData(bytes.data(), static_cast<int>(bytes.size()));
    QBuffer buffer(&data);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (std::int64_t{size.width()} * size.height() > mostMegapixels * 1'000'000)
        throw Refusal({},
                      Text("The photo %1 has more than %2 megapixels, and is not shown.").arg(name).arg(mostMegapixels),
                      Text("Save a smaller copy under that name."));
    if (std::max(size.width(), size.height()) > longestSide)
        reader.setScaledSize(size.scaled(longestSide, longestSide, Qt::KeepAspectRatio).expandedTo({1, 1}));
    QImage picture = reader.read();
    if (picture.isNull())
        throw Refusal({}, Text("The photo %1 is damaged or in an unknown format, and is not shown.").arg(name),
                      Text("Save it again as PNG or JPEG."));
    return picture;
}

} // namespace

QImage readPhoto(const ifc::Storage& storage, const std::string& address, int longestSide) {
    const std::optional<std::string> bytes = storage.readAttachment(address);
    if (!bytes)
        throw Refusal({}, Text("The photo %1 was not found, so it is not shown.").arg(address),
                      Text("Put it at that path beside the model, or choose Inspect > Locate a Missing File."));
    return decode(*bytes, Text::verbatim(address), longestSide);
}

QImage pictureOf(const ifc::Texture& texture, const ifc::Storage& storage, int longestSide) {
    if (!texture.encodedImage.empty()) return decode(texture.encodedImage, Text("inside the model"), longestSide);
    if (texture.pixels.empty()) return readPhoto(storage, texture.address, longestSide);
    const auto* const pixels = reinterpret_cast<const uchar*>(texture.pixels.data());
    return QImage(pixels, texture.width, texture.height, QImage::Format_RGBA8888).mirrored().copy();
}

} // namespace soffit::render
