// The names and values of attributes and properties as the user reads them.
#pragma once

#include "core/base/quantities.h"
#include "core/ifc/fields.h"

#include <QString>

namespace soffit::ui {

/// Translated for the 35 of the steel sets and the usual attributes.
[[nodiscard]] QString titleOf(const ifc::Field& field);
/// With its set's.
[[nodiscard]] QString fullTitleOf(const ifc::Field& field);
[[nodiscard]] QString titleOfSet(const std::string& set);

/// With its unique code, its piece mark or its number, since many components share a name.
[[nodiscard]] QString distinctLabelOf(const ifc::Document& document, Id object);

/// What picks its unit: the usual size of one of the 35, or else `value`.
[[nodiscard]] double sizeForUnitOf(const ifc::Field& field, double value);
[[nodiscard]] QString formatField(const ifc::Field& field, const ifc::PropertyValues& values, UnitSystem system);

} // namespace soffit::ui
