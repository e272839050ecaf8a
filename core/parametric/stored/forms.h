// A girder's parameters and sketch in each of the two dialects.
#pragma once

#include "core/parametric/definition.h"
#include "core/parametric/stored/sets.h"

namespace soffit::parametric {

/// In property sets. Writing null removes them.
[[nodiscard]] Definition readFromSets(const ifc::Document& document, const ifc::Instance& girder);
void writeToSets(Rewriter& out, Id girder, const Definition* definition);

/// The same in the extension's entities. Nothing is read if the girder has none.
[[nodiscard]] std::optional<Definition> readFromEntities(const ifc::Document& document, const ifc::Instance& girder);
void writeToEntities(Rewriter& out, Id girder, const Definition* definition);

/// To the nanometre, which survives any change of unit.
[[nodiscard]] inline Vector2 asStored(const Vector2& point) {
    return (point * 1e9).array().round() / 1e9 + 0.0;
}

/// The lines of the section's property set, geometric constraints first.
[[nodiscard]] std::vector<std::pair<std::string, std::string>> textsOf(const Sketch& sketch);

} // namespace soffit::parametric
