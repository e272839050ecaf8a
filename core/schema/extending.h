// Lays the declarations of an extension over those of a schema.
#pragma once

#include "core/schema/declarations.h"

#include <string_view>

namespace soffit::schema {

/// What `base` declares itself stays as it is.
void extend(Declarations& base, const Declarations& extension);

/// The same for a user's EXPRESS text. Refuses, with its line, faulty syntax, a name that is declared twice or
/// nowhere, and a circle of supertypes or types.
void extendChecked(Declarations& base, std::string_view text, const std::string& fileName);

} // namespace soffit::schema
