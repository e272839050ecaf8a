// The defects as a table, out and in.
#pragma once

#include "core/base/tables.h"
#include "core/damage/defects.h"

namespace soffit::damage {

/// The columns besides the measurements. Those from HostName on only inform, and are not imported.
enum class Column {
    GlobalId,
    Name,
    Type,
    Host,
    Date,
    Description,
    Inspector,
    State,
    MarkS,
    MarkV,
    MarkD,
    Action,
    Note,
    Repaired,
    Group,
    HostName,
    SuggestedState,
    Reason,
    PartOf,
    CausedBy,
    Documents,
    Count
};
[[nodiscard]] const char* titleOf(Column column);
/// Of what is `known` of the defect: all of it, or one observation.
[[nodiscard]] Cell cellOf(const ifc::Document& document, const Defects& defects, const Defect& defect,
                          const Observation& known, Column column);

/// A row for each defect, with the latest of all that is known of it, in SI.
[[nodiscard]] Cells defectTable(const ifc::Document& document, const Defects& defects);
/// A row for each observation, with only what was recorded then.
[[nodiscard]] Cells historyTable(const ifc::Document& document, const Defects& defects);

/// As .csv, or as .xlsx with the history on a second sheet.
void writeDefectTable(const ifc::Document& document, const std::filesystem::path& path);

} // namespace soffit::damage
