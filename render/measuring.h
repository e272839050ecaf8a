// Every measure that applies to one or two picked features.
#pragma once

#include "core/ifc/units.h"
#include "render/snapping.h"

namespace soffit::render {

struct Reading {
    Text label;
    ifc::Measure measure;
    /// A coordinate keeps its millimetres however large it is.
    bool isCoordinate = false;
};

[[nodiscard]] std::vector<Reading> readingsOf(const Feature& feature);
[[nodiscard]] std::vector<Reading> readingsBetween(const Feature& first, const Feature& second);

} // namespace soffit::render
