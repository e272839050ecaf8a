#include "core/base/table_cells.h"

#include "core/base/encoding.h"
#include "core/base/quantities.h"
#include "core/base/strings.h"

namespace soffit {
namespace {

/// The digits, with a plain minus and with a space for each other mark between thousands, and the rest.
std::pair<std::string, std::string> splitNumber(std::string_view cell) {
    std::string text = narrowed(cell);
    for (const auto& [fancy, plain] :
         {std::pair("\u00A0", " "), {"\u202F", " "}, {"\u2009", " "}, {"’", "'"}, {"−", "-"}})
        for (std::size_t at = 0; (at = text.find(fancy)) != std::string::npos;)
            text.replace(at, std::string_view(fancy).size(), plain);
    const std::size_t last = text.find_last_of("0123456789", text.find_first_not_of("0123456789+-.,eE '"));
    std::string digits = text.substr(0, last + 1);
    std::ranges::replace(digits, '\'', ' ');
    return {digits, std::string(trimmed(std::string_view(text).substr(last + 1)))};
}

/// Empty unless the other marks stand between groups of three.
std::optional<double> numberWith(char decimalMark, std::string_view digits) {
    const std::size_t sign = digits.starts_with('-') || digits.starts_with('+') ? 1 : 0;
    const std::size_t wholeEnd = std::min(digits.find_first_of(std::string{decimalMark, 'e', 'E'}), digits.size());
    const std::string_view whole = digits.substr(sign, wholeEnd - sign);
    const bool isGrouped = whole.find_first_of("., ") != std::string_view::npos;
    if (isGrouped && (whole.starts_with('0') || whole.size() % 4 == 0)) return std::nullopt;
    std::string plain(digits.starts_with('-') ? "-" : "");
    for (std::size_t i = 0; i < whole.size(); ++i) {
        const bool isMark = whole[i] == '.' || whole[i] == ',' || whole[i] == ' ';
        if (isGrouped && isMark != ((whole.size() - i) % 4 == 0)) return std::nullopt;
        if (!isMark) plain += whole[i];
    }
    std::string rest(digits.substr(wholeEnd));
    if (rest.starts_with(',')) rest[0] = '.';
    return parseNumber(plain + rest);
}

} // namespace

std::optional<WrittenUnit> findUnit(std::string_view symbol) {
    static const std::map<std::string, std::string, std::less<>> spellings{
        {"\"", "in"},          {"inch", "in"},        {"inches", "in"},      {"in.", "in"},        {"foot", "ft"},
        {"feet", "ft"},        {"ft.", "ft"},         {"sq in", "in2"},      {"sq ft", "ft2"},     {"sf", "ft2"},
        {"cu ft", "ft3"},      {"cu in", "in3"},      {"deg", "°"},          {"metres", "m"},      {"meters", "m"},
        {"millimetres", "mm"}, {"millimeters", "mm"}, {"centimetres", "cm"}, {"centimeters", "cm"}};
    static const std::map<std::string, WrittenUnit, std::less<>> others{{"", {}},
                                                                        {"-", {}},
                                                                        {"1", {}},
                                                                        {"%", {"", 0.01}},
                                                                        {"cm2", {"m²", 1e-4}},
                                                                        {"cm²", {"m²", 1e-4}},
                                                                        {"mm3", {"m³", 1e-9}},
                                                                        {"mm³", {"m³", 1e-9}},
                                                                        {"µm", {"m", 1e-6}},
                                                                        {"l", {"m³", 1e-3}}};
    std::string name = lowerCase(trimmed(symbol));
    if (const auto spelling = spellings.find(name); spelling != spellings.end()) name = spelling->second;
    if (const auto other = others.find(name); other != others.end()) return other->second;
    for (const char* siUnit : {"m", "m²", "m³", "rad", "kg", "N", "Pa"})
        if (const std::optional<double> scale = parseQuantity("1 " + name, siUnit, {}, false))
            return WrittenUnit{siUnit, *scale};
    return std::nullopt;
}

std::string narrowed(std::string_view text) {
    if (text.find('\xEF') == std::string_view::npos) return std::string(text);
    std::string plain;
    for (const char32_t character : charactersOf(text))
        appendUtf8(plain, character >= U'！' && character <= U'～' ? character - U'！' + U'!' : character);
    return plain;
}

std::u32string foldedCase(std::string_view text) {
    std::u32string letters = charactersOf(trimmed(text));
    for (char32_t& letter : letters)
        if ((letter >= U'A' && letter <= U'Z') || (letter >= U'À' && letter <= U'Þ' && letter != U'×') ||
            (letter >= U'Α' && letter <= U'Ω') || (letter >= U'А' && letter <= U'Я'))
            letter += 32;
    return letters;
}

std::string titleKeyOf(std::string_view title) {
    std::string key = lowerCase(narrowed(title));
    std::erase_if(key, [](char letter) { return letter == ' ' || letter == '_' || letter == '-' || letter == '\n'; });
    return key;
}

std::pair<std::string, std::optional<std::string>> splitTitle(std::string_view title) {
    const std::size_t open = title.ends_with(']')   ? title.rfind('[')
                             : title.ends_with(')') ? title.rfind('(')
                                                    : std::string::npos;
    if (open == std::string::npos) return {std::string(title), std::nullopt};
    return {std::string(trimmed(title.substr(0, open))),
            std::string(trimmed(title.substr(open + 1, title.size() - open - 2)))};
}

NumberReader::NumberReader(const Table& table, const std::vector<std::size_t>& columns) : m_separator(table.separator) {
    bool hasPoint = false;
    bool hasComma = false;
    for (const Table::Row& row : table.rows) {
        for (const std::size_t column : columns) {
            if (row.cells[column].find_first_of(".,") == std::string::npos) continue;
            const std::string digits = splitNumber(row.cells[column]).first;
            const bool fitsPoint = numberWith('.', digits).has_value();
            const bool fitsComma = numberWith(',', digits).has_value();
            hasPoint = hasPoint || (fitsPoint && !fitsComma);
            hasComma = hasComma || (fitsComma && !fitsPoint);
        }
    }
    if (hasPoint != hasComma) m_decimalMark = hasPoint ? '.' : ',';
    if (hasPoint && hasComma) m_separator = 0;
}

NumberReader::Number NumberReader::read(std::string_view cell) const {
    if (cell.find_first_not_of(m_decimalMark == '.' ? "0123456789." : "0123456789") == std::string_view::npos &&
        std::ranges::count(cell, '.') < 2)
        if (const std::optional<double> plain = parseNumber(cell)) return {*plain, {}};
    auto [digits, unit] = splitNumber(cell);
    const std::optional<double> withPoint = numberWith('.', digits);
    const std::optional<double> withComma = numberWith(',', digits);
    if (!withPoint && !withComma)
        throw Refusal({}, Text("'%1' is no number.").arg(cell), Text("Write a number, or leave the cell empty."));
    if (!withPoint || !withComma || withPoint == withComma) return {withPoint ? *withPoint : *withComma, unit};
    // Spreadsheets separate by semicolons just where they write decimal commas.
    const char written = digits[digits.find_first_of(".,")];
    const char mark = m_decimalMark != 0 ? m_decimalMark : m_separator == (written == '.' ? ',' : ';') ? written : '\0';
    if (mark == 0)
        throw Refusal({}, Text("'%1' may mean %2 or %3.").arg(cell).arg(*withPoint).arg(*withComma),
                      Text("Write it without a mark between thousands, or with two or four decimals."));
    return {mark == '.' ? *withPoint : *withComma, unit};
}

bool NumberReader::isSettledByOthers(std::string_view cell) const try {
    const std::string digits = splitNumber(cell).first;
    const std::optional<double> withPoint = numberWith('.', digits);
    const std::optional<double> withComma = numberWith(',', digits);
    const double value = read(cell).value;
    return withPoint && withComma && withPoint != withComma &&
           (digits.find(',') != std::string::npos || value != withPoint);
} catch (const Refusal&) {
    return false;
}

DateReader::DateReader(const Table& table, std::size_t column) {
    for (const Table::Row& row : table.rows) {
        const auto [dayFirst, monthFirst] = readingsOfDate(row.cells[column]);
        m_hasDayFirst = m_hasDayFirst || (dayFirst && !monthFirst);
        m_hasMonthFirst = m_hasMonthFirst || (monthFirst && !dayFirst);
    }
}

Date DateReader::read(std::string_view cell) const {
    if (const std::optional<Date> certain = parseDate(cell)) return *certain;
    const auto [dayFirst, monthFirst] = readingsOfDate(cell);
    if (!dayFirst || !monthFirst)
        throw Refusal({}, Text("'%1' is no date.").arg(cell), Text("Write it as year-month-day, such as 2024-03-25."));
    if (m_hasDayFirst == m_hasMonthFirst)
        throw Refusal({},
                      Text("The date '%1' is ambiguous: it may mean %2 or %3.")
                          .arg(cell)
                          .arg(isoDate(*dayFirst))
                          .arg(isoDate(*monthFirst)),
                      Text("Write it as year-month-day, such as 2024-03-25."));
    return m_hasDayFirst ? *dayFirst : *monthFirst;
}

} // namespace soffit
