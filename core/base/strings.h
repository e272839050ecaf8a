// Small text and number helpers that no locale affects. Letter case means ASCII's.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace soffit {

constexpr char upperCase(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
}

[[nodiscard]] std::string upperCase(std::string_view text);
[[nodiscard]] std::string lowerCase(std::string_view text);
[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] bool equalsIgnoringCase(std::string_view a, std::string_view b);
[[nodiscard]] bool containsIgnoringCase(std::string_view text, std::string_view part);
/// Whether `word` stands in `text` with no letter or digit beside it, in any case.
[[nodiscard]] bool containsWord(std::string_view text, std::string_view word);

/// The finite number that is the whole of `text`, with a decimal point.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

} // namespace soffit
