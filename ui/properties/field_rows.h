// The attributes and properties of a selection, each with the value that its objects have in common.
#pragma once

#include "core/ifc/fields.h"

namespace soffit::ui {

struct FieldRow {
    ifc::TypedField typed;
    /// Empty if they differ.
    ifc::PropertyValues values;
    bool differs = false;
    /// Of the one object that is selected: it has the value from its type.
    bool isInherited = false;
};

/// The attributes that all of them have, the three steel sets, and the properties that any of them has.
[[nodiscard]] std::vector<FieldRow> fieldRowsOf(const ifc::Document& document, const std::vector<Id>& objects,
                                                const Progress& progress = {});

} // namespace soffit::ui
