// Edits that keep a model valid in its own schema.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// The model's first, or a new one. Id::None where the schema demands none.
[[nodiscard]] Id ownerHistoryFor(Transaction& edit);
/// Creates an IfcRoot with a new GlobalId and, where the schema demands one, an owner history.
Id createRooted(Transaction& edit, std::string_view type, std::vector<Transaction::NamedValue> values);

/// Adds or replaces a single value, such as Literal::typed("IfcText", "…"), in a set that is the object's alone.
void setProperty(Transaction& edit, Id object, std::string_view set, std::string_view name, const Literal& value);
/// A set that is left empty goes too.
void removeProperty(Transaction& edit, Id object, std::string_view set, std::string_view name);

} // namespace soffit::ifc
