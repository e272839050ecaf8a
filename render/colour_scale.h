// Colours for numbers and for categories, chosen so that colour-blind readers can tell them apart.
#pragma once

#include "core/ifc/appearance.h"

namespace soffit::render {

enum class ColourMap { Viridis, Cividis, Magma, BlueRed, PurpleOrange };

struct ColourScale {
    double low = 0;
    double high = 1;
    /// Blue through white to red, for values with a sign; otherwise violet through green to yellow.
    bool diverging = false;
    /// In place of those two.
    std::optional<ColourMap> map;

    /// Values outside the range take the colour of its end.
    [[nodiscard]] ifc::Colour colourOf(double value) const;
};

/// The first twelve are easiest to tell apart.
[[nodiscard]] ifc::Colour categoryColour(std::size_t index);

} // namespace soffit::render
