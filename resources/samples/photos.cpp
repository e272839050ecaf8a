#include "resources/samples/photos.h"

#include "core/base/files.h"
#include "resources/samples/patterns.h"

#include <png.h>

#include <algorithm>
#include <functional>

namespace soffit::samples {
namespace {

using Rgb = Vector3;
/// From (0, 0) at the bottom left to (1, 1).
using Painter = std::function<Rgb(const Vector2& place)>;

Rgb mixed(const Rgb& from, const Rgb& to, double share) {
    return from + std::clamp(share, 0.0, 1.0) * (to - from);
}

/// `place` is in units of the photo's height, so that the grain is round.
Rgb concreteAt(const Vector2& place) {
    const double streaks = noise({14 * place.x(), 1.2 * place.y()});
    const double pores = noise(90 * place, 1) > 0.94 ? 0.75 : 1;
    return Rgb(0.76, 0.75, 0.71) * pores *
           (0.72 + 0.24 * noise(3 * place, 6) + 0.14 * streaks + 0.12 * noise(170 * place, 1));
}

Rgb rustAt(const Vector2& place) {
    return mixed({0.24, 0.11, 0.06}, {0.76, 0.40, 0.14}, 2.2 * noise(16 * place, 5) - 0.6) *
           (0.8 + 0.35 * noise(140 * place, 1));
}

/// Positive inside the blot, in its radii.
double depthInBlot(const Vector2& fromCentre) {
    return blotRadius(std::atan2(fromCentre.y(), fromCentre.x())) - fromCentre.norm();
}

Rgb spallAt(const Vector2& place) {
    const Vector2 grain(3.5 * place.x(), place.y());
    const double depth =
        depthInBlot(photoReach * Vector2(2 * place.x() - 1, place.y())) + 0.05 * (noise(25 * grain) - 0.5);
    if (depth < 0) return mixed(concreteAt(grain), rustAt(grain), 0.6 * noise(5 * grain) + 2.5 * depth);
    const double relief = noise(18 * grain) - noise(18 * grain + Vector2(0.15, 0.25));
    Rgb colour = mixed({0.56, 0.53, 0.48}, {0.74, 0.70, 0.62}, 12 * (noise(34 * grain, 2) - 0.58)) * (1 + 1.5 * relief);
    for (const double bar : {0.08, 0.22, 0.36}) {
        const double off = std::abs(place.y() - bar) / 0.022;
        const double ribs = 0.85 + 0.15 * std::sin(210 * grain.x() + 60 * grain.y());
        colour = off < 1 ? Rgb(rustAt(grain) * ribs * (1.05 - 0.55 * off * off))
                         : mixed(colour, 0.8 * rustAt(grain), 0.8 * noise(7 * grain) / off);
    }
    return colour * std::min(1.0, 0.45 + 6 * depth);
}

Rgb cracksAt(const Vector2& place) {
    static const std::vector<std::vector<Vector2>> lines = crackLines();
    const Vector2 grain(2.5 * place.x(), place.y());
    Rgb colour = concreteAt(grain);
    for (const std::vector<Vector2>& line : lines) {
        const auto above = std::ranges::find_if(line, [&](const Vector2& point) { return point.y() > place.y(); });
        if (above == line.begin() || above == line.end()) continue;
        const Vector2& below = *std::prev(above);
        const double x = std::lerp(below.x(), above->x(), (place.y() - below.y()) / (above->y() - below.y()));
        const double off = std::abs(place.x() - x + 0.006 * (noise(45 * grain) - 0.5));
        const double opening = 1.1 - place.y() / line.back().y();
        colour = mixed(colour, {0.42, 0.41, 0.38}, 0.5 * opening - 22 * off);
        colour = mixed(colour, {0.10, 0.09, 0.09}, 0.5 + (0.0035 * opening - off) / 0.0015);
    }
    return colour;
}

Rgb rustStainAt(const Vector2& place) {
    const double depth = depthInBlot(photoReach * (2 * place - Vector2::Ones()));
    const double runs = noise({30 * place.x(), 1.5 * place.y()});
    return mixed(concreteAt(place), rustAt(place), 1.6 * depth + 1.1 * runs - 0.35);
}

Rgb rustedSteelAt(const Vector2& place) {
    const double depth = depthInBlot(photoReach * (2 * place - Vector2::Ones())) + 0.9 * (noise(12 * place, 5) - 0.5);
    const Rgb paint = Rgb(0.27, 0.40, 0.50) * (0.85 + 0.3 * noise(4 * place));
    return depth > 0 ? Rgb(rustAt(place) * std::min(1.0, 0.5 + 8 * depth))
                     : mixed(paint, rustAt(place), 0.4 + 2 * depth);
}

void writePhoto(const std::filesystem::path& path, png_uint_32 width, png_uint_32 height, const Painter& paint) {
    std::vector<png_byte> pixels;
    for (png_uint_32 row = 0; row < height; ++row)
        for (png_uint_32 column = 0; column < width; ++column)
            for (const double channel : paint({(column + 0.5) / width, 1 - (row + 0.5) / height}))
                pixels.push_back(static_cast<png_byte>(std::lround(255 * std::clamp(channel, 0.0, 1.0))));
    png_image image{.version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = PNG_FORMAT_RGB};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::string bytes(size, '\0');
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, pixels.data(), 0, nullptr) == 0)
        throw std::runtime_error(image.message);
    bytes.resize(size);
    std::filesystem::create_directories(path.parent_path());
    writeFileAtomically(path, bytes);
}

} // namespace

void writePhotos(const std::filesystem::path& folder) {
    writePhoto(folder / spallPhoto, 1120, 320, spallAt);
    writePhoto(folder / crackPhoto, 900, 360, cracksAt);
    writePhoto(folder / rustStainPhoto, 480, 400, rustStainAt);
    writePhoto(folder / rustedSteelPhoto, 400, 400, rustedSteelAt);
}

} // namespace soffit::samples
