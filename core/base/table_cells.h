// Reads the numbers and dates of a table. What one cell leaves open, the others may settle; nothing is guessed.
#pragma once

#include "core/base/dates.h"
#include "core/base/tables.h"

namespace soffit {

/// Of a unit as people type it: mm, M2, inches.
struct WrittenUnit {
    /// Such as "m". Empty for a pure number.
    std::string siUnit;
    double scale = 1;
};
[[nodiscard]] std::optional<WrittenUnit> findUnit(std::string_view symbol);

/// With ASCII for the full-width digits, letters and signs that East Asian keyboards give.
[[nodiscard]] std::string narrowed(std::string_view text);
/// In lower case, for Latin-1, Greek and Cyrillic too.
[[nodiscard]] std::u32string foldedCase(std::string_view text);
/// A column's title without its letter case, blanks, underscores and hyphens.
[[nodiscard]] std::string titleKeyOf(std::string_view title);
/// "Width" and "mm" of "Width [mm]" or "Width (mm)".
[[nodiscard]] std::pair<std::string, std::optional<std::string>> splitTitle(std::string_view title);

constexpr std::size_t mostTableCells = 40'000'000;

/// Both readers throw a Refusal with no place.
class NumberReader {
public:
    NumberReader(const Table& table, const std::vector<std::size_t>& columns);

    struct Number {
        double value;
        /// What follows the digits.
        std::string unit;
    };
    [[nodiscard]] Number read(std::string_view cell) const;
    /// Whether it could mean two numbers, and is read as another than a decimal point would give.
    [[nodiscard]] bool isSettledByOthers(std::string_view cell) const;

private:
    /// '.' or ',', or 0 if the table does not tell.
    char m_decimalMark = 0;
    char m_separator;
};

class DateReader {
public:
    DateReader(const Table& table, std::size_t column);
    [[nodiscard]] Date read(std::string_view cell) const;

private:
    bool m_hasDayFirst = false;
    bool m_hasMonthFirst = false;
};

} // namespace soffit
