#include "core/base/tables.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/base/table_cells.h"

#include <fmt/format.h>

namespace soffit {
namespace {

/// Also what only looks guarded already, so that reading takes away just the apostrophe that writing added.
bool needsGuard(std::string_view text) {
    const std::size_t first = text.find_first_not_of("' \t\r\n");
    return first != std::string_view::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos;
}

std::string withPlainSpaces(std::string_view written) {
    const auto isPlain = [](char letter) { return letter > ' ' && letter < 127; };
    if (written.empty() ||
        (isPlain(written.front()) && isPlain(written.back()) && written.find('\r') == std::string_view::npos))
        return std::string(written);
    std::string text;
    for (std::size_t at = 0; at < written.size(); ++at)
        if (written[at] != '\r' || !written.substr(at + 1).starts_with('\n'))
            text += written[at] == '\r' ? '\n' : written[at];
    std::erase(text, '\0');
    std::string_view rest = trimmed(text);
    for (const std::string_view blank : {"\u00A0", "\u200B", "\uFEFF", "\u3000"}) {
        while (rest.starts_with(blank))
            rest = trimmed(rest.substr(blank.size()));
        while (rest.ends_with(blank))
            rest = trimmed(rest.substr(0, rest.size() - blank.size()));
    }
    return std::string(rest);
}

class RowReader {
public:
    RowReader(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    [[nodiscard]] bool atEnd() const { return m_at >= m_text.size(); }
    [[nodiscard]] bool hasOpenQuote() const { return m_hasOpenQuote; }

    Table::Row next() {
        Table::Row row{m_line};
        row.cells.reserve(m_width);
        do {
            std::string cell = withPlainSpaces(nextCell());
            if (cell.starts_with('\'') && needsGuard(cell)) cell = withPlainSpaces(cell.substr(1));
            row.cells.push_back(std::move(cell));
        } while (!atEnd() && m_text[m_at++] != '\n');
        ++m_line;
        m_width = row.cells.size();
        return row;
    }

private:
    std::string nextCell() {
        std::string cell;
        m_at = std::min(m_text.find_first_not_of(' ', m_at), m_text.size());
        for (bool isFirst = true; !atEnd() && m_text[m_at] == '"'; isFirst = false) {
            const std::size_t close = std::min(m_text.find('"', m_at + 1), m_text.size());
            const std::string_view quoted = m_text.substr(m_at + 1, close - m_at - 1);
            cell.append(isFirst ? "" : "\"").append(quoted);
            m_line += std::ranges::count(quoted, '\n');
            m_hasOpenQuote = close == m_text.size();
            m_at = std::min(close + 1, m_text.size());
        }
        const std::size_t start = m_at;
        while (!atEnd() && m_text[m_at] != m_separator && m_text[m_at] != '\n')
            ++m_at;
        cell.append(m_text.substr(start, m_at - start));
        return cell;
    }

    std::string_view m_text;
    char m_separator;
    std::size_t m_at = 0;
    std::size_t m_line = 1;
    std::size_t m_width = 0;
    bool m_hasOpenQuote = false;
};

/// Windows-1252 is the only older encoding that is read, and any bytes would pass for it.
void refuseOtherEncodings(const std::string& fileName, std::string_view bytes) {
    constexpr std::size_t longestRunOfAccents = 3;
    const auto isHigh = [](char byte) { return static_cast<unsigned char>(byte) > 127; };
    for (auto run = bytes.begin(); (run = std::find_if(run, bytes.end(), isHigh)) != bytes.end();) {
        const auto end = std::find_if_not(run, bytes.end(), isHigh);
        const std::string_view letters(run, end);
        // In Windows-1252, "ß“" would be valid UTF-8 by chance.
        if (letters.size() > longestRunOfAccents || (isUtf8(letters) && letters.front() != '\xDF'))
            throw Refusal(
                {fileName, static_cast<std::size_t>(std::count(bytes.begin(), run, '\n')) + 1},
                Text("The table is not wholly in UTF-8, UTF-16 or Windows-1252, so its letters would be misread."),
                Text("Save it as CSV UTF-8."));
        run = end;
    }
}

void readRows(RowReader& reader, Table& table, std::size_t mostRows) {
    const std::size_t width = table.header.cells.size();
    while (!reader.atEnd()) {
        Table::Row row = reader.next();
        const Place place{table.fileName, row.line};
        if (reader.hasOpenQuote())
            throw Refusal(place, Text("A quotation mark in this row is never closed."),
                          Text("Close it, or save the table again from your spreadsheet."));
        while (!row.cells.empty() && (row.cells.back().empty() || row.cells.back() == "\x1A"))
            row.cells.pop_back();
        if (row.cells.empty()) continue;
        if (row.cells.size() > width)
            throw Refusal(
                place, Text("This row has %1 cells, and the header has %2.").arg(row.cells.size()).arg(width),
                Text("Put quotation marks around each cell that holds the separator, such as a decimal comma."));
        if (table.rows.size() == mostRows)
            throw Refusal(place, Text("The table has more than %1 rows.").arg(mostRows),
                          Text("Split it into smaller files."));
        if ((table.rows.size() + 1) * width > mostTableCells)
            throw Refusal(place, Text("The table has more than %1 cells.").arg(mostTableCells),
                          Text("Split it into smaller files."));
        row.cells.resize(width);
        if (row.cells != table.header.cells) table.rows.push_back(std::move(row));
    }
}

} // namespace

Table readTable(const std::filesystem::path& path, const std::function<bool(std::string_view)>& isColumn,
                std::string_view expected, std::size_t mostRows) {
    constexpr int mostRowsAboveHeader = 50;
    const std::string bytes = readFile(path, mostRows * 500);
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw Refusal({toUtf8(path)}, Text("This is a spreadsheet's own file, not a table of text."),
                      Text("Save it as CSV, and choose that file."));
    const bool isEncodingGuessed = detectEncoding(bytes) == Encoding::EightBit && !isUtf8(bytes);
    if (isEncodingGuessed) refuseOtherEncodings(toUtf8(path), bytes);
    std::string text = decodeText(bytes);
    if (text.find('\n') == std::string::npos) std::ranges::replace(text, '\r', '\n');
    for (const char separator : {',', ';', '\t', '|'}) {
        RowReader reader(text, separator);
        for (int skipped = 0; skipped < mostRowsAboveHeader && !reader.atEnd(); ++skipped) {
            Table table{toUtf8(path), separator, reader.next()};
            if (std::ranges::count_if(table.header.cells, isColumn) < 2) continue;
            table.isEncodingGuessed = isEncodingGuessed;
            readRows(reader, table, mostRows);
            return table;
        }
    }
    throw Refusal({toUtf8(path), 1}, Text("No row names the columns."),
                  Text("Put a row above the data with such names as %1.").arg(expected));
}

std::string asReadBack(std::string_view text) {
    return withPlainSpaces(text);
}

std::string toCsv(const Cells& rows) {
    std::string csv;
    for (const std::vector<Cell>& row : rows) {
        for (const Cell& cell : row) {
            if (&cell != row.data()) csv += ',';
            if (const double* number = std::get_if<double>(&cell)) {
                csv += fmt::format("{:.12g}", *number);
                continue;
            }
            const auto& text = std::get<std::string>(cell);
            const bool isQuoted = text.find_first_of(",;\t\"\r\n") != std::string::npos;
            csv.append(isQuoted ? "\"" : "").append(needsGuard(text) ? "'" : "");
            for (const char letter : text)
                csv.append(letter == '"' ? 2 : 1, letter);
            csv.append(isQuoted ? "\"" : "");
        }
        csv += "\r\n";
    }
    return csv;
}

} // namespace soffit
