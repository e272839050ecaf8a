// Changes a parametric girder, and takes the analysis cases of its parts along.
#pragma once

#include "core/parametric/editing.h"

namespace soffit::conversion {

/// As parametric::rebuild. Each support, load and probe keeps its share of the length of its case's elements, and of
/// their section there. A warning names each case that has moved.
parametric::Outcome changeGirder(ifc::Transaction& edit, const ifc::Document& document, Id girder,
                                 const parametric::Definition& definition, const Progress& progress = {});

} // namespace soffit::conversion
