// Stores a material's values in the model, so that they are asked for once.
#pragma once

#include "core/ifc/materials.h"

namespace soffit::ifc {

/// Sets those of `values` that are not empty on an IfcMaterial, in the file's units and in its schema's own
/// property sets. Its other values stay. `edit` is a transaction on `document`.
void storeMaterialValues(Transaction& edit, const Document& document, Id material, const MaterialValues& values);

/// What is wrong with a value in SI, such as a modulus that was given in MPa. Empty if it is plausible.
[[nodiscard]] Text implausibilityOf(const MaterialField& field, double value);

} // namespace soffit::ifc
