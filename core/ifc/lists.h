// Reads and edits an attribute that is a list of references.
#pragma once

#include "core/ifc/document.h"

#include <set>

namespace soffit::ifc {

[[nodiscard]] std::vector<Id> idsIn(const Value& list);

void addToList(Transaction& edit, Id holder, const char* attribute, const std::vector<Id>& members);
/// A holder whose list is left empty is removed, as a relation must be.
void takeFromList(Transaction& edit, Id holder, const char* attribute, const std::set<Id>& members);

} // namespace soffit::ifc
