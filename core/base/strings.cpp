#include "core/base/strings.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace soffit {

std::string upperCase(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        letter = upperCase(letter);
    return result;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    return result;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

bool equalsIgnoringCase(std::string_view a, std::string_view b) {
    return a.size() == b.size() &&
           std::equal(a.begin(), a.end(), b.begin(), [](char x, char y) { return upperCase(x) == upperCase(y); });
}

bool containsIgnoringCase(std::string_view text, std::string_view part) {
    return upperCase(text).find(upperCase(part)) != std::string::npos;
}

bool containsWord(std::string_view text, std::string_view word) {
    const auto joinsWord = [&](std::size_t at) {
        if (at >= text.size()) return false;
        const char letter = upperCase(text[at]);
        return (letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9');
    };
    for (std::size_t at = 0; at + word.size() <= text.size(); ++at) {
        if (at > 0 && joinsWord(at - 1)) continue;
        if (equalsIgnoringCase(text.substr(at, word.size()), word) && !joinsWord(at + word.size())) return true;
    }
    return false;
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+')) text.remove_prefix(1);
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number)) return std::nullopt;
    return number;
}

} // namespace soffit
