// What each column of a user's defect table holds.
#pragma once

#include "core/base/table_cells.h"
#include "core/damage/tables/defect_table.h"

namespace soffit::damage {

struct MeasurementColumn {
    std::size_t index;
    std::string name;
    /// Empty if each cell must give its own.
    std::optional<WrittenUnit> unit;
};

struct TableLayout {
    std::map<Column, std::size_t> columns;
    std::vector<MeasurementColumn> measurements;
};

/// In any letter case, and with any spaces or underscores.
[[nodiscard]] std::optional<Column> columnTitled(std::string_view title);
/// Refuses an unknown unit and a repeated column. Warns of a column that is left out.
[[nodiscard]] TableLayout layoutOf(const Table& table, const Defects& defects, Problems& problems);

} // namespace soffit::damage
