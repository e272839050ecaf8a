// All edits of parametric girders. In each, `edit` is a transaction on `document`, and a Refusal leaves it as it was.
#pragma once

#include "core/ifc/document.h"
#include "core/parametric/templates.h"

namespace soffit::parametric {

/// An IFC4 model in metres, with a site and a bridge and nothing on it.
[[nodiscard]] ifc::Document emptyBridge();

struct Outcome {
    Id girder = Id::None;
    Problems warnings;
};

/// `definition` is the template's, perhaps changed.
Outcome addGirder(ifc::Transaction& edit, const ifc::Document& document, const Template& kind,
                  const Definition& definition, const Progress& progress = {});
/// Gives a girder this definition, drives what is bound, and makes its solids anew. The programs call it through
/// conversion::changeGirder, which takes analysis cases along.
Outcome rebuild(ifc::Transaction& edit, const ifc::Document& document, Id girder, const Definition& definition,
                const Progress& progress = {});

/// With its segments, plates, piers, bearings and abutments. Refuses while any of them has a defect.
void removeGirder(ifc::Transaction& edit, const ifc::Document& document, Id girder);

} // namespace soffit::parametric
