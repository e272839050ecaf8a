// The analysis cases that the samples come with.
#pragma once

#include "core/ifc/document.h"

namespace soffit::samples {

/// `json` is the text of a .case.json.
void storeCase(ifc::Document& document, const std::string& name, const std::string& json);
/// On the spalled girder and on the steel diaphragm.
void addBridgeCases(ifc::Document& document);

} // namespace soffit::samples
