// Picks the schema tables for a file.
#pragma once

#include "core/step/store.h"

namespace soffit::ifc {

/// The first name in FILE_SCHEMA, as written.
[[nodiscard]] std::string declaredSchema(const step::Store& store);

/// Loads the extension too if the header names it.
/// A draft or unknown name takes the bundled schema that fits most of the file's entities, with a warning.
/// Refuses a STEP file that holds no IFC.
[[nodiscard]] step::Store storeWithSchema(const std::shared_ptr<const step::Source>& source, Problems& problems);

} // namespace soffit::ifc
