// The compact text in which resources/schemas holds declarations, one to a line:
//   schema IFC4
//   type IfcArcIndex [3:3]IfcPositiveInteger
//   enum IfcSurfaceSide POSITIVE NEGATIVE BOTH
//   select IfcUnit IfcDerivedUnit IfcMonetaryUnit IfcNamedUnit
//   entity|abstract NAME SUPERTYPE|- Required=IfcLabel Optional=?[1:-1]IfcText *Derived
#pragma once

#include "core/schema/declarations.h"

#include <string_view>

namespace soffit::schema {

[[nodiscard]] std::string writeTables(const Declarations& schema);
/// Only for what writeTables wrote. Other lines are comments.
[[nodiscard]] Declarations readTables(std::string_view text);

} // namespace soffit::schema
