// Two small models after the examples of Park et al. (2020), each with its case.
#pragma once

#include "core/ifc/document.h"

namespace soffit::samples {

/// A concrete block with a round steel core, in tension. The document is empty.
void addInclusion(ifc::Document& document);
/// A steel box girder's diaphragm with three openings, on two bearings. The document is empty.
void addDiaphragm(ifc::Document& document);

} // namespace soffit::samples
