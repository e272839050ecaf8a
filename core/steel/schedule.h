// The components with their counts and masses, totalled by what holds them.
#pragma once

#include "core/base/quantities.h"
#include "core/base/tables.h"
#include "core/steel/property_sets.h"

namespace soffit::steel {

struct ScheduleRow {
    Id object = Id::None;
    /// The row above it in the tree. Id::None at the top.
    Id whole = Id::None;
    /// It has a shape of its own, or no parts. Other rows only total what they hold.
    bool isPiece = false;
    /// In kg, of its own intact shape.
    std::optional<double> mass;
    /// Why it has no mass, or where its density is from if the model does not give one.
    Text note;
    /// These count the row itself and all below it.
    std::size_t totalCount = 0;
    double totalMass = 0;
    std::size_t withoutMass = 0;
    std::size_t withAssumedDensity = 0;
};

/// In the order of the tree, each whole before its parts.
[[nodiscard]] std::vector<ScheduleRow> scheduleOf(const ifc::Document& document, const Progress& progress = {});

/// With the 35 properties, in SI or in a workshop's units such as mm and MPa. It can be imported as any table of
/// properties.
[[nodiscard]] Cells scheduleTable(const ifc::Document& document, const std::vector<ScheduleRow>& schedule,
                                  std::optional<UnitSystem> system = {});

} // namespace soffit::steel
