// Compares every instance of a model with its schema.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// The departures, each an Error: attribute counts and types, missing values, references, abstract and unknown
/// entities, and malformed or repeated GlobalIds. A fault that repeats is listed a few times and then counted.
/// The errors found when the document was opened come first.
[[nodiscard]] Problems checkSchema(const Document& document, const Progress& progress = {});

} // namespace soffit::ifc
