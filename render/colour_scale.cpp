#include "render/colour_scale.h"

#include <QColor>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace soffit::render {
namespace {

// Samples of viridis, cividis, magma and ColorBrewer's RdBu and PuOr; categories after Paul Tol's schemes.
constexpr std::array<QRgb, 9> sequentialStops{0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C,
                                              0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725};
constexpr std::array<QRgb, 7> divergingStops{0x2166AC, 0x4393C3, 0x92C5DE, 0xE8E4DF, 0xF4A582, 0xD6604D, 0xB2182B};
constexpr std::array<QRgb, 6> cividisStops{0x00224E, 0x35456C, 0x666970, 0x948E77, 0xC8B866, 0xFEE838};
constexpr std::array<QRgb, 7> magmaStops{0x000004, 0x2C115F, 0x721F81, 0xB73779, 0xF1605D, 0xFEB078, 0xFCFDBF};
constexpr std::array<QRgb, 7> purpleOrangeStops{0x542788, 0x8073AC, 0xB2ABD2, 0xE8E4DF, 0xFDB863, 0xE08214, 0xB35806};
constexpr std::array<QRgb, 12> categories{0x77AADD, 0xEE8866, 0x44BB99, 0xEEDD88, 0xAA4499, 0x999933,
                                          0xFFAABB, 0x332288, 0x99DDFF, 0x882255, 0x117733, 0xBBCC33};

ifc::Colour toColour(const QColor& colour) {
    return {static_cast<float>(colour.redF()), static_cast<float>(colour.greenF()), static_cast<float>(colour.blueF())};
}

} // namespace

ifc::Colour ColourScale::colourOf(double value) const {
    const std::array<std::span<const QRgb>, 5> maps{sequentialStops, cividisStops, magmaStops, divergingStops,
                                                    purpleOrangeStops};
    const std::span<const QRgb> stops =
        maps[static_cast<std::size_t>(map.value_or(diverging ? ColourMap::BlueRed : ColourMap::Viridis))];
    const double share = high > low ? std::clamp((value - low) / (high - low), 0.0, 1.0) : 0.5;
    const double position = share * static_cast<double>(stops.size() - 1);
    const std::size_t index = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    const ifc::Colour from = toColour(stops[index]);
    const ifc::Colour to = toColour(stops[index + 1]);
    const auto along = static_cast<float>(position - static_cast<double>(index));
    return {std::lerp(from.red, to.red, along), std::lerp(from.green, to.green, along),
            std::lerp(from.blue, to.blue, along)};
}

ifc::Colour categoryColour(std::size_t index) {
    constexpr std::size_t goldenAngle = 137;
    if (index < categories.size()) return toColour(categories[index]);
    return toColour(QColor::fromHsv(static_cast<int>(index * goldenAngle % 360), 130, index % 2 == 0 ? 210 : 160));
}

} // namespace soffit::render
