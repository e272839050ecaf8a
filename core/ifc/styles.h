// The colours and textures that styles give to representation items and materials.
#pragma once

#include "core/base/vectors.h"
#include "core/ifc/appearance.h"
#include "core/ifc/document.h"

#include <mutex>

namespace soffit::ifc {

/// Reads each texture once. Any number of threads may ask at once. A malformed texture is thrown as a Refusal.
class Styles {
public:
    /// From the item's own IfcStyledItem.
    [[nodiscard]] Appearance ofItem(const Instance& item) const;
    /// From the first of the element's materials that has a style.
    [[nodiscard]] Appearance ofMaterials(const Instance& element) const;
    /// From an IfcPresentationLayerWithStyle that holds the representation or item.
    [[nodiscard]] Appearance ofLayer(const Instance& assigned) const;
    /// An IfcSurfaceTexture.
    [[nodiscard]] std::shared_ptr<const Texture> texture(const Instance& texture) const;

private:
    void gather(const Instance& style, int depth, Appearance& surface, Appearance& curve) const;
    [[nodiscard]] Appearance ofStyles(std::span<const Instance> styles) const;

    mutable std::mutex m_mutex;
    mutable std::unordered_map<Id, std::shared_ptr<const Texture>> m_textures;
};

/// `own`, with what it lacks taken from `inherited`.
[[nodiscard]] Appearance overlaid(Appearance own, const Appearance& inherited);

/// A list of red, green and blue, as in an IfcColourRgbList.
[[nodiscard]] Colour readColour(const Value& list, double opacity);

} // namespace soffit::ifc
