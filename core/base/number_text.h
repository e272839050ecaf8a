// Numbers within messages, which the window shows with the user's decimal mark.
#pragma once

#include "core/base/text.h"

namespace soffit {

/// Patterns that the locale changes, and not the language.
constexpr const char* decimalPattern = "%1.%2";
constexpr const char* pointPattern = "(%1, %2, %3)";

/// Of digits with a decimal point.
inline Text numberText(std::string_view digits) {
    const std::size_t point = digits.find('.');
    if (point == std::string_view::npos) return Text::verbatim(digits);
    return Text{decimalPattern}.arg(digits.substr(0, point)).arg(digits.substr(point + 1));
}

} // namespace soffit
