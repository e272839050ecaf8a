#include "core/ifc/styles.h"

#include "core/base/strings.h"
#include "core/ifc/materials.h"

namespace soffit::ifc {
namespace {

float share(double number) {
    return static_cast<float>(std::clamp(number, 0.0, 1.0));
}

std::optional<Colour> findColour(const Instance& colour) {
    const auto red = colour["Red"].findNumber();
    const auto green = colour["Green"].findNumber();
    const auto blue = colour["Blue"].findNumber();
    if (red && green && blue) return Colour{share(*red), share(*green), share(*blue)};
    static const std::map<std::string, Colour, std::less<>> named{
        {"black", {0, 0, 0}},  {"red", {1, 0, 0}},     {"green", {0, 1, 0}}, {"blue", {0, 0, 1}},
        {"yellow", {1, 1, 0}}, {"magenta", {1, 0, 1}}, {"cyan", {0, 1, 1}},  {"white", {1, 1, 1}}};
    const auto found = named.find(lowerCase(colour["Name"].text()));
    return found != named.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<Colour> colourOfShading(const Instance& shading) {
    std::optional<Colour> colour = findColour(shading["SurfaceColour"].findInstance());
    if (colour) colour->opacity = 1 - share(shading["Transparency"].findNumber().value_or(0));
    return colour;
}

void readPixels(const Instance& source, Texture& texture) {
    const std::int64_t components = source["ColourComponents"].integer();
    if (components < 1 || components > 4) throw source["ColourComponents"].refusal(Text("1, 2, 3 or 4"));
    for (const Value pixel : source["Pixel"].items()) {
        const std::string all = pixel.bytes();
        if (std::ssize(all) < components) throw pixel.refusal(Text("a byte for each colour component"));
        const std::string_view bytes = std::string_view(all).substr(all.size() - components);
        texture.pixels += components < 3 ? std::string(3, bytes[0]) : std::string(bytes.substr(0, 3));
        texture.pixels += components % 2 == 0 ? bytes.back() : '\xff';
    }
    const std::int64_t count = std::ssize(texture.pixels) / 4;
    const std::int64_t width = source["Width"].integer();
    const std::int64_t height = source["Height"].integer();
    if (width < 1 || count == 0 || count % width != 0 || count / width != height)
        throw source["Pixel"].refusal(Text("a list of Width times Height pixels"));
    texture.width = static_cast<int>(width);
    texture.height = static_cast<int>(height);
}

Texture readTexture(const Instance& source) {
    Texture texture{.id = source.id(),
                    .repeatsAcross = source["RepeatS"].booleanOr(true),
                    .repeatsUp = source["RepeatT"].booleanOr(true)};
    if (source.isA("IfcPixelTexture")) {
        readPixels(source, texture);
    } else if (source.isA("IfcBlobTexture")) {
        texture.encodedImage = source["RasterCode"].bytes();
    } else {
        const Value address = source["UrlReference"].isSet() ? source["UrlReference"] : source["URLReference"];
        texture.address = address.text();
        if (texture.address.empty()) throw address.refusal(Text("the name of a picture"));
    }
    return texture;
}

} // namespace

std::shared_ptr<const Texture> Styles::texture(const Instance& texture) const {
    const std::scoped_lock lock(m_mutex);
    std::shared_ptr<const Texture>& known = m_textures[texture.id()];
    if (!known) known = std::make_shared<Texture>(readTexture(texture));
    return known;
}

void Styles::gather(const Instance& style, int depth, Appearance& surface, Appearance& curve) const {
    constexpr int itemAssignmentStyleShading = 4;
    if (depth == itemAssignmentStyleShading) return;
    if (style.isA("IfcSurfaceStyleShading")) {
        if (!surface.colour) surface.colour = colourOfShading(style);
    } else if (style.isA("IfcSurfaceStyleWithTextures")) {
        const std::vector<Instance> textures = style["Textures"].findInstances();
        if (!surface.texture && !textures.empty()) surface.texture = texture(textures.front());
    } else if (style.isA("IfcCurveStyle")) {
        if (!curve.colour) curve.colour = findColour(style["CurveColour"].findInstance());
    } else if (style.isA("IfcFillAreaStyle")) {
        for (const Instance& fill : style["FillStyles"].findInstances())
            if (!curve.colour) curve.colour = findColour(fill);
    } else {
        constexpr int mostInner = 8;
        for (int count = 0; const Value inner : style["Styles"].items())
            if (++count <= mostInner) gather(inner.findInstance(), depth + 1, surface, curve);
    }
}

Appearance Styles::ofStyles(std::span<const Instance> styles) const {
    Appearance surface;
    Appearance curve;
    for (const Instance& style : styles)
        gather(style, 0, surface, curve);
    return overlaid(std::move(surface), curve);
}

Appearance Styles::ofItem(const Instance& item) const {
    return ofStyles(item.referrers("IfcStyledItem", "Item"));
}

Appearance Styles::ofMaterials(const Instance& element) const {
    for (const Instance& material : materialsOf(element)) {
        for (const Instance& look : material.referrers("IfcMaterialDefinitionRepresentation", "RepresentedMaterial")) {
            for (const Instance& representation : look["Representations"].findInstances()) {
                Appearance appearance = ofStyles(representation["Items"].findInstances());
                if (appearance.colour || appearance.texture) return appearance;
            }
        }
    }
    return {};
}

Appearance Styles::ofLayer(const Instance& assigned) const {
    const std::vector<Instance> layers = assigned.referrers("IfcPresentationLayerWithStyle", "AssignedItems");
    return layers.empty() ? Appearance() : ofStyles(layers.front()["LayerStyles"].findInstances());
}

Appearance overlaid(Appearance own, const Appearance& inherited) {
    if (!own.colour && !own.texture) return inherited;
    if (!own.colour) own.colour = inherited.colour;
    return own;
}

Colour readColour(const Value& list, double opacity) {
    std::array<double, 3> parts{};
    if (list.numbers(parts) != 3) throw list.refusal(Text("a list of red, green and blue"));
    return {share(parts[0]), share(parts[1]), share(parts[2]), share(opacity)};
}

} // namespace soffit::ifc
