// Keeps a girder's products in step with its parts: those that stay keep their GlobalIds and what is attached to them.
#pragma once

#include "core/parametric/shapes/parts.h"
#include "core/parametric/stored/record.h"

namespace soffit::parametric {

/// Those of a record's products that are still in the model, by key.
[[nodiscard]] std::map<std::string, Id> productsOf(const ifc::Document& document, const Record& record);

/// Brings `record.products` up to date. `toWorld` is the girder's placement. Returns warnings.
[[nodiscard]] Problems writeProducts(Rewriter& out, Id girder, const Transform& toWorld, const std::vector<Part>& parts,
                                     Record& record);

/// The material of that name, made with the library's values if the model lacks it.
Id libraryMaterial(ifc::Transaction& edit, const ifc::Document& document, bool isSteel);
/// Adds objects to the relation of `type` whose attribute `relating` is `other`, or to a new one.
void relate(Rewriter& out, const char* type, const char* relating, Id other, std::vector<Id> objects);

} // namespace soffit::parametric
