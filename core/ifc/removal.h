// Removes instances so that nothing dangles, and nothing that only they used is left behind.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// Removes `doomed`, their places in lists, and the relations that are nothing without them. Then removes what they
/// used, and the `leftovers` with what those use, unless something else uses it too. Other objects always stay.
/// It reads the whole model, so call it once for an edit.
void removeWithParts(Transaction& edit, std::set<Id> doomed, const std::vector<Id>& leftovers = {});

/// Takes instances that are about to go out of all relations that are not bulk.
void detachFromRelations(Transaction& edit, std::vector<Id> doomed);

/// Takes one reference out of a list. A relation whose list is left empty is removed.
void removeFromList(Transaction& edit, Id holder, const char* attribute, Id member);

} // namespace soffit::ifc
