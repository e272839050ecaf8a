#include "core/analysis/review/foreign_table.h"

#include "core/analysis/review/columns.h"
#include "core/base/strings.h"
#include "core/base/table_cells.h"

#include <fmt/format.h>

namespace soffit::analysis {
namespace {

constexpr std::size_t mostRows = 700'000;

/// The units may have a row of their own, below the names.
std::vector<Column> columnsOf(Table& table) {
    std::vector<Column> columns;
    std::ranges::transform(table.header.cells, std::back_inserter(columns), columnNamed);
    if (table.rows.empty()) return columns;
    std::vector<std::string> units = table.rows.front().cells;
    for (std::size_t i = 0; i < units.size(); ++i) {
        std::erase_if(units[i], [](char letter) { return std::string_view("[]()").find(letter) != std::string::npos; });
        const std::optional<WrittenUnit> unit = findUnit(units[i]);
        if (namesCoordinate(table.header.cells[i]) && (!columns[i].unit.empty() || !unit || unit->siUnit != "m"))
            return columns;
    }
    for (std::size_t i = 0; i < units.size(); ++i)
        if (columns[i].unit.empty()) columns[i].unit = units[i];
    table.rows.erase(table.rows.begin());
    return columns;
}

bool isBlank(std::string_view cell) {
    return cell.empty() || cell == "-" || equalsIgnoringCase(cell, "nan") || equalsIgnoringCase(cell, "-nan") ||
           equalsIgnoringCase(cell, "NoValue");
}

/// Beside millimetres, a stress with no unit is as likely to be in MPa as in Pa.
void checkUnits(const std::vector<Column>& columns, const Place& place, Problems& warnings) {
    std::vector<std::string> bare;
    const Column* scaled = nullptr;
    for (const Column& column : columns) {
        if (!column.field || *column.siUnit() == '\0') continue;
        if (column.unit.empty()) bare.push_back(column.name);
        if (column.scale != 1) scaled = &column;
    }
    if (bare.empty()) return;
    const Text remedy = Text("Write each unit into the header, as in x [mm] and sxx [MPa].");
    if (scaled != nullptr)
        throw Refusal(place,
                      Text("'%1' has no unit, and may not be in SI, since '%2' is in %3.")
                          .arg(bare.front())
                          .arg(scaled->name)
                          .arg(scaled->unit),
                      remedy);
    warnings.push_back({Severity::Warning, place,
                        Text("These have no unit, and are taken as metres and pascals: %1.")
                            .arg(fmt::format("{}", fmt::join(bare, ", "))),
                        remedy});
}

class CellReader {
public:
    CellReader(const Table& table, const std::vector<Column>& columns) : m_table(table), m_columns(columns) {
        std::vector<std::size_t> used;
        for (std::size_t i = 0; i < columns.size(); ++i)
            if (columns[i].field) used.push_back(i);
        const auto isPlain = [&](const Table::Row& row) {
            return std::ranges::all_of(
                used, [&](std::size_t i) { return isBlank(row.cells[i]) || parseNumber(row.cells[i]); });
        };
        if (table.separator != ',' || !std::ranges::all_of(table.rows, isPlain)) m_numbers.emplace(table, used);
    }

    [[nodiscard]] double read(const Table::Row& row, std::size_t index) const {
        const Column& column = m_columns[index];
        const std::string& cell = row.cells[index];
        try {
            if (isBlank(cell) && column.field != Field::Position) return std::numeric_limits<double>::quiet_NaN();
            const double value = isBlank(cell) ? INFINITY : numberIn(cell, column);
            if (std::abs(value) < (column.field == Field::Position ? 1e9 : 1e30)) return value;
            throw Refusal({}, Text("'%1' is no possible value.").arg(cell), Text("Correct it, or remove the row."));
        } catch (const Refusal& refusal) {
            const Problem& cause = refusal.problems().front();
            throw Refusal({m_table.fileName, row.line}, Text("In the column '%1': %2").arg(column.name).arg(cause.what),
                          cause.remedy);
        }
    }

private:
    [[nodiscard]] double numberIn(const std::string& cell, const Column& column) const {
        if (!m_numbers) return parseNumber(cell).value() * column.scale;
        const auto [value, unit] = m_numbers->read(cell);
        if (!unit.empty() && unit != column.unit)
            throw Refusal({}, Text("'%1' is no plain number.").arg(cell),
                          Text("Write the unit into the header, as in x [mm]."));
        return value * column.scale;
    }

    const Table& m_table;
    const std::vector<Column>& m_columns;
    /// Empty if all are plain numbers between commas, which is far quicker to read.
    std::optional<NumberReader> m_numbers;
};

} // namespace

Result readResultTable(const std::filesystem::path& path, const Progress& progress) {
    Table table = readTable(path, namesCoordinate, "x, y, z, ux, sxx, von Mises", mostRows);
    progress.report(0.4);
    const Place header{table.fileName, table.header.line};
    Result result;
    std::vector<Column> columns = columnsOf(table);
    interpret(columns, header, result.warnings);
    checkUnits(columns, header, result.warnings);
    if (std::ranges::count(columns, Field::Position, &Column::field) < 3)
        result.warnings.push_back({Severity::Warning, header,
                                   Text("The table has only two coordinates, so the third is taken as zero."),
                                   Text("Give x, y and z in the model's world frame.")});
    const CellReader reader(table, columns);
    for (const Table::Row& row : table.rows) {
        progress.throwIfCancelled();
        PointResult& point = result.particles.emplace_back(unknownPoint());
        for (std::size_t i = 0; i < columns.size(); ++i)
            if (columns[i].field) columns[i].valueIn(point) = reader.read(row, i);
    }
    return result;
}

} // namespace soffit::analysis
