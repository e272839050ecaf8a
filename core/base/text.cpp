#include "core/base/text.h"
#include "core/base/number_text.h"

#include "core/base/files.h"

#include <fmt/core.h>

namespace soffit {

Text Text::verbatim(std::string_view words) {
    Text text;
    text.m_verbatim = words;
    return text;
}

Text Text::arg(Text nested) const {
    Text text = *this;
    text.m_arguments.push_back(std::move(nested));
    return text;
}

Text Text::arg(const std::filesystem::path& path) const {
    return arg(toUtf8(path));
}

Text Text::arg(double number) const {
    return arg(numberText(fmt::format("{:.6g}", number + 0.0)));
}

std::string Text::english() const {
    return translated([](const char* source) { return std::string(source); });
}

std::string Text::translated(const Translator& translate) const {
    if (m_source == nullptr) return m_verbatim;
    const std::string pattern = translate(m_source);
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argument < m_arguments.size()) {
            result += m_arguments[argument].translated(translate);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

} // namespace soffit
