// The intact bridge.
#pragma once

#include "resources/samples/author.h"

namespace soffit::samples {

using ElementsByName = std::map<std::string, Id>;

/// `document` is the one that the author's transaction edits.
ElementsByName addBridge(Author& author, ifc::Transaction& edit, const ifc::Document& document);

} // namespace soffit::samples
