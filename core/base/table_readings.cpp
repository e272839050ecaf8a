#include "core/base/table_readings.h"

#include "core/base/encoding.h"
#include "core/base/strings.h"

namespace soffit {

Problems readingsOf(const Table& table, const std::vector<std::size_t>& numericColumns, const NumberReader& numbers) {
    Problems notes;
    for (const Table::Row& row : table.isEncodingGuessed ? std::span(table.rows) : std::span<const Table::Row>()) {
        const auto cell = std::ranges::find_if(
            row.cells, [](const std::string& one) { return charactersOf(one).size() != one.size(); });
        if (cell == row.cells.end()) continue;
        notes.push_back({Severity::Note,
                         {table.fileName, row.line},
                         Text("The table is not in UTF-8, so it was read as Windows-1252: '%1'.").arg(*cell),
                         Text("If those letters are wrong, save it as CSV UTF-8.")});
        break;
    }
    for (const std::size_t column : numericColumns) {
        for (const Table::Row& row : table.rows) {
            const std::string& cell = row.cells[column];
            if (cell.find_first_of(".,") == std::string::npos || !numbers.isSettledByOthers(cell)) continue;
            notes.push_back(
                {Severity::Warning,
                 {table.fileName, row.line},
                 Text("Row %1, column %2 ('%3'): %4")
                     .arg(row.line)
                     .arg(column + 1)
                     .arg(table.header.cells[column])
                     .arg(Text("'%1' was read as %2, to suit the rest of the table, and so were those like it.")
                              .arg(cell)
                              .arg(numbers.read(cell).value)),
                 Text("If that is wrong, write the numbers without a mark between thousands.")});
            break;
        }
    }
    return notes;
}

std::optional<bool> truthIn(std::string_view cell) {
    const std::string word = lowerCase(cell);
    for (const char* yes : {"true", "yes", "t", "y", "x", "1", ".t.", "wahr", "ja", "vrai", "oui", "是", "예"})
        if (word == yes) return true;
    for (const char* no : {"false", "no", "f", "n", "0", ".f.", "falsch", "nein", "faux", "non", "否", "아니오"})
        if (word == no) return false;
    return std::nullopt;
}

} // namespace soffit
