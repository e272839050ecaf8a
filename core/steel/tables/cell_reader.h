// Reads a cell of a table as a value of its property's type.
#pragma once

#include "core/steel/tables/table_columns.h"

namespace soffit::steel {

/// Any number of threads may read at once.
class CellReader {
public:
    CellReader(const Table& table, const TableColumns& columns);

    /// Throws a Refusal with no place.
    [[nodiscard]] ifc::PropertyValues read(const std::string& cell, const FieldColumn& column,
                                           const FieldEditor& editor, const ifc::ValueType& type) const;

    /// See readingsOf().
    [[nodiscard]] const Problems& notes() const { return m_notes; }

private:
    [[nodiscard]] ifc::PropertyValue readOne(std::string_view text, const FieldColumn& column,
                                             const FieldEditor& editor, const ifc::ValueType& type) const;
    [[nodiscard]] ifc::Measure readNumber(std::string_view text, const FieldColumn& column,
                                          const std::string& siUnit) const;

    NumberReader m_numbers;
    Problems m_notes;
    std::map<std::size_t, DateReader> m_dates;
    /// By column: the SI unit of its usual type, and what one of the column's unit is in it.
    std::map<std::size_t, std::pair<std::string, double>> m_scales;
};

} // namespace soffit::steel
