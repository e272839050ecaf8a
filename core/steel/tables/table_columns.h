// What each column of a user's table of properties holds.
#pragma once

#include "core/base/table_cells.h"
#include "core/steel/tables/inventory.h"

namespace soffit::steel {

struct FieldColumn {
    std::size_t index = 0;
    /// See PropertyColumn::fields.
    std::vector<FieldEditor> editors;
    /// As the header has it. Empty if each cell must give its own.
    std::optional<std::string> unit;
    /// Of its first editor, among the fields of all columns.
    std::uint32_t firstField = 0;
};

struct TableColumns {
    std::optional<std::size_t> globalId;
    std::optional<std::size_t> name;
    std::optional<std::size_t> objectClass;
    /// The schedule's "Part of".
    std::optional<std::size_t> whole;
    std::vector<FieldColumn> fields;
};

/// What the schedule adds to inform. They are not imported.
constexpr std::array<const char*, 7> scheduleTitles{"Part of",         "Count",        "Mass [kg]", "Total count",
                                                    "Total mass [kg]", "Without mass", "Mass note"};

/// Whether a cell may be the title of a column.
[[nodiscard]] bool isTitle(std::string_view cell);

/// Refuses an unknown unit and a repeated column. Warns of a column that is left out.
[[nodiscard]] TableColumns columnsOf(const Table& table, const ifc::Document& document, const Inventory& inventory,
                                     Problems& problems);

/// What one of `unit` is in `siUnit`. Empty if it is unknown, or of another kind.
[[nodiscard]] std::optional<double> scaleOf(std::string_view unit, const std::string& siUnit);

} // namespace soffit::steel
