// Tables as people save them, and as spreadsheets read them safely.
#pragma once

#include "core/base/problem.h"

#include <filesystem>
#include <functional>
#include <variant>

namespace soffit {

struct Table {
    struct Row {
        /// Where it begins in the file.
        std::size_t line = 0;
        std::vector<std::string> cells;
    };

    std::string fileName;
    char separator = ',';
    Row header;
    /// None is empty, and each has the header's number of cells.
    std::vector<Row> rows;
    /// It is neither UTF-8 nor UTF-16, and was taken for Windows-1252.
    bool isEncodingGuessed = false;
};

constexpr std::size_t mostTableRows = 100'000;

/// Reads commas, semicolons, tabs or bars, in any usual encoding. The header is the first row that has two cells for
/// which `isColumn` holds; `expected` names such columns. Cells come trimmed, and without the guard that toCsv adds.
[[nodiscard]] Table readTable(const std::filesystem::path& path, const std::function<bool(std::string_view)>& isColumn,
                              std::string_view expected, std::size_t mostRows = mostTableRows);
/// What readTable makes of a cell that toCsv wrote.
[[nodiscard]] std::string asReadBack(std::string_view text);

using Cell = std::variant<std::string, double>;
/// The header is the first row.
using Cells = std::vector<std::vector<Cell>>;

/// UTF-8 with commas. Text that a spreadsheet would evaluate gets a leading apostrophe.
[[nodiscard]] std::string toCsv(const Cells& rows);

} // namespace soffit
