#include "core/steel/tables/cell_reader.h"

#include "core/base/strings.h"
#include "core/base/table_readings.h"
#include "core/steel/tables/doubts.h"

#include <algorithm>

namespace soffit::steel {
using Kind = ifc::ValueType::Kind;
namespace {

bool isNumeric(const ifc::ValueType& type) {
    return type.kind == Kind::Number || type.kind == Kind::Whole;
}

bool holdsDay(const FieldEditor& editor) {
    return editor.definition() != nullptr && editor.definition()->rule == Definition::Rule::Day;
}

std::vector<std::size_t> numericColumnsOf(const TableColumns& columns) {
    std::vector<std::size_t> numeric;
    for (const FieldColumn& column : columns.fields)
        if (isNumeric(column.editors.front().usualType())) numeric.push_back(column.index);
    return numeric;
}

bool isDigits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool looksLikeDay(std::string_view text) {
    return text.find_first_not_of("0123456789-./") == std::string_view::npos &&
           text.find_first_of("-./") != text.find_last_of("-./");
}

bool truthOf(std::string_view text) {
    if (const std::optional<bool> truth = truthIn(text)) return *truth;
    throw Refusal({}, Text("'%1' is neither yes nor no.").arg(text), Text("Write TRUE or FALSE."));
}

} // namespace

CellReader::CellReader(const Table& table, const TableColumns& columns)
    : m_numbers(table, numericColumnsOf(columns)), m_notes(readingsOf(table, numericColumnsOf(columns), m_numbers)) {
    for (const FieldColumn& column : columns.fields) {
        const FieldEditor& editor = column.editors.front();
        if (holdsDay(editor) || editor.usualType().kind == Kind::Date)
            m_dates.emplace(column.index, DateReader(table, column.index));
        const std::string& siUnit = editor.usualType().unit.symbol;
        if (const std::optional<double> scale = column.unit ? scaleOf(*column.unit, siUnit) : std::nullopt)
            m_scales[column.index] = {siUnit, *scale};
    }
}

ifc::Measure CellReader::readNumber(std::string_view text, const FieldColumn& column, const std::string& siUnit) const {
    const auto [number, own] = m_numbers.read(text);
    if (const auto usual = m_scales.find(column.index);
        own.empty() && usual != m_scales.end() && usual->second.first == siUnit)
        return {number * usual->second.second, siUnit};
    if (own.empty() && !column.unit && !siUnit.empty())
        throw Refusal({}, Text("'%1' has no unit.").arg(text),
                      Text("Put the unit after the column's name, as in [%1], or after each number.").arg(siUnit));
    const std::string unit = own.empty() ? column.unit.value_or("") : own;
    if (const std::optional<double> scale = scaleOf(unit, siUnit)) return {number * *scale, siUnit};
    if (siUnit.empty())
        throw Refusal({}, Text("'%1' is no pure number.").arg(text), Text("Write a number without a unit."));
    throw Refusal({}, Text("The unit '%1' is unknown, or not one for this property.").arg(unit),
                  Text("Use %1, or another unit of its kind.").arg(siUnit));
}

ifc::PropertyValue CellReader::readOne(std::string_view text, const FieldColumn& column, const FieldEditor& editor,
                                       const ifc::ValueType& type) const {
    if (editor.definition() != nullptr && editor.definition()->rule == Definition::Rule::Deflection &&
        spanDivisorIn(text))
        return std::string(text);
    if (isNumeric(type)) return readNumber(text, column, type.unit.symbol);
    if (type.kind == Kind::Truth) return truthOf(text);
    if (column.unit && scaleOf(*column.unit, "") != 1 && type.kind != Kind::Fixed)
        throw Refusal({}, Text("This element has a text there, and the column has a unit."),
                      Text("Put it into a column of that name without a unit."));
    const auto dates = m_dates.find(column.index);
    if (dates == m_dates.end() || (type.kind != Kind::Date && !holdsDay(editor))) return std::string(text);
    const auto [dayFirst, monthFirst] = readingsOfDate(text);
    // The paper's labels hold 20220801, and may hold words. A spreadsheet's count of days is no date.
    constexpr std::size_t digitsOfSerial = 5;
    if (holdsDay(editor) &&
        (isDigits(text) ? text.size() != digitsOfSerial : !dayFirst && !monthFirst && !looksLikeDay(text)))
        return std::string(text);
    return isoDate(dates->second.read(text));
}

ifc::PropertyValues CellReader::read(const std::string& cell, const FieldColumn& column, const FieldEditor& editor,
                                     const ifc::ValueType& type) const {
    if (isErrorValue(cell))
        throw Refusal({}, Text("'%1' is a spreadsheet's error, and no value.").arg(cell),
                      Text("Mend its formula, or empty the cell."));
    if (!type.isList) return {readOne(cell, column, editor, type)};
    ifc::PropertyValues values;
    for (const auto item : std::views::split(cell, ';'))
        if (const std::string_view text = trimmed({item.begin(), item.end()}); !text.empty())
            values.push_back(readOne(text, column, editor, type));
    return values;
}

} // namespace soffit::steel
