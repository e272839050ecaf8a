// A message for the user that stays translatable until it is shown.
#pragma once

#include <concepts>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace soffit {

/// Write `Text("The photo %1 is missing.").arg(name)`: round brackets and one literal, so that the
/// translation tools find it. Arguments are never translated or searched for placeholders, unless they are Text.
class Text {
public:
    using Translator = std::function<std::string(const char* source)>;

    Text() = default;
    explicit Text(const char* literal) : m_source(literal) {}
    /// Users' own words, and anything else that must not be translated.
    static Text verbatim(std::string_view words);

    [[nodiscard]] Text arg(Text nested) const;
    [[nodiscard]] Text arg(std::string_view words) const { return arg(verbatim(words)); }
    [[nodiscard]] Text arg(const std::string& words) const { return arg(verbatim(words)); }
    [[nodiscard]] Text arg(const char* words) const { return arg(verbatim(words)); }
    [[nodiscard]] Text arg(const std::filesystem::path& path) const;
    /// With six significant digits.
    [[nodiscard]] Text arg(double number) const;
    [[nodiscard]] Text arg(std::integral auto number) const { return arg(std::to_string(number)); }

    [[nodiscard]] bool empty() const { return m_source == nullptr && m_verbatim.empty(); }
    [[nodiscard]] std::string english() const;
    [[nodiscard]] std::string translated(const Translator& translate) const;

private:
    const char* m_source = nullptr;
    std::string m_verbatim;
    std::vector<Text> m_arguments;
};

} // namespace soffit
