#include "core/steel/tables/doubts.h"

#include "core/base/encoding.h"
#include "core/base/strings.h"

#include <algorithm>

namespace soffit::steel {
namespace {

constexpr const char* digits = "0123456789";

bool isHigh(char byte) {
    return static_cast<unsigned char>(byte) > 127;
}

bool becameNumber(const std::string& present, const std::string& cell) {
    const std::optional<double> was = parseNumber(present);
    std::string written = cell;
    std::ranges::replace(written, ',', '.');
    const std::optional<double> is = parseNumber(written);
    if (!was || !is) return false;
    if (upperCase(cell).find("E+") != std::string::npos) return std::abs(*is - *was) <= 0.01 * std::abs(*was);
    return *is == *was && cell.size() <= present.size();
}

bool becameDate(const std::string& present, const std::string& cell) {
    if (present.size() > 7 || present.find_first_not_of("0123456789-./") != std::string::npos ||
        present.find_first_of("-./") == std::string::npos || cell.find_first_of(digits) == std::string::npos)
        return false;
    if (const DateReadings date = readingsOfDate(cell); date.dayFirst || date.monthFirst) return true;
    std::string word = lowerCase(cell);
    std::erase_if(
        word, [](char letter) { return std::string_view("0123456789-./ ").find(letter) != std::string_view::npos; });
    constexpr std::array months{"jan", "feb", "mar", "mrz", "mär", "apr", "may", "mai",  "jun", "jul",
                                "aug", "sep", "oct", "okt", "nov", "dec", "dez", "月日", "월일"};
    return std::ranges::count(months, word) != 0;
}

bool lostLetters(const std::string& present, const std::string& cell, bool isGuessed) {
    const std::u32string was = charactersOf(present);
    const std::u32string is = charactersOf(cell);
    if (std::ranges::equal(was, is,
                           [](char32_t one, char32_t other) { return one == other || (one > 127 && other == U'?'); }))
        return true;
    const auto plainOf = [](std::string text) {
        std::erase_if(text, isHigh);
        return text;
    };
    const bool fitsGuess = std::ranges::all_of(was, [](char32_t letter) { return letter < 256; });
    return isGuessed && !fitsGuess && std::ranges::any_of(cell, isHigh) && plainOf(present) == plainOf(cell);
}

} // namespace

bool isMangled(const std::string& present, const std::string& cell, const Table& table) {
    return present != cell &&
           (becameNumber(present, cell) || becameDate(present, cell) ||
            (std::ranges::any_of(present, isHigh) && lostLetters(present, cell, table.isEncodingGuessed)));
}

bool isErrorValue(std::string_view cell) {
    constexpr std::array<std::string_view, 11> errors{"#N/A",   "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!",
                                                      "#NULL!", "#NV",   "#WERT!",  "#BEZUG!", "#ZAHL!"};
    return cell.starts_with('#') && std::ranges::count(errors, cell) != 0;
}

} // namespace soffit::steel
