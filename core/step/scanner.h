// Steps over the tokens of ISO 10303-21 text. Each function takes a position and the end, and never reads past it.
#pragma once

#include <array>
#include <cstring>
#include <string_view>

namespace soffit::step {

/// A table, because these tests run on every byte of a file.
class CharacterSet {
public:
    consteval explicit CharacterSet(std::string_view members) {
        for (const char member : members)
            m_has[static_cast<unsigned char>(member)] = true;
    }
    [[nodiscard]] constexpr bool has(char character) const { return m_has[static_cast<unsigned char>(character)]; }

    [[nodiscard]] const char* findIn(const char* at, const char* end) const {
        while (at < end && !has(*at))
            ++at;
        return at;
    }
    [[nodiscard]] const char* skipIn(const char* at, const char* end) const {
        while (at < end && has(*at))
            ++at;
        return at;
    }

private:
    std::array<bool, 256> m_has{};
};

inline constexpr CharacterSet blanks(" \t\r\n\f");
inline constexpr CharacterSet digits("0123456789");
inline constexpr CharacterSet keywordCharacters("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-!");

/// From a slash: past the comment that it starts, or else past the slash.
inline const char* skipSlash(const char* at, const char* end) {
    const std::string_view rest(at, end - at);
    if (!rest.starts_with("/*")) return at + 1;
    const std::size_t close = rest.find("*/", 2);
    return close == std::string_view::npos ? end : at + close + 2;
}

/// Past blanks and comments.
inline const char* skipSpace(const char* at, const char* end) {
    for (;;) {
        at = blanks.skipIn(at, end);
        if (end - at < 2 || at[0] != '/' || at[1] != '*') return at;
        at = skipSlash(at, end);
    }
}

/// From an opening apostrophe to just past the closing one.
inline const char* skipString(const char* at, const char* end) {
    const char* const open = at++;
    while ((at = static_cast<const char*>(std::memchr(at, '\'', end - at))) != nullptr) {
        if (++at == end) break;
        if (*at == '\'') {
            ++at;
            continue;
        }
        // \S\' is the section sign, whose apostrophe some programs do not double.
        const bool isSectionSign = at - open > 4 && std::memcmp(at - 4, "\\S\\", 3) == 0 && *at != ',' && *at != ')';
        if (!isSectionSign) return at;
    }
    return end;
}

/// From the start of a value to the comma or bracket that ends it.
inline const char* skipValue(const char* at, const char* end) {
    static constexpr CharacterSet structural("(),'/");
    for (std::size_t depth = 0; (at = structural.findIn(at, end)) < end;) {
        if (*at == '\'') {
            at = skipString(at, end);
        } else if (*at == '/') {
            at = skipSlash(at, end);
        } else if (*at == '(') {
            ++depth, ++at;
        } else if (depth == 0) {
            break;
        } else {
            depth -= *at++ == ')' ? 1 : 0;
        }
    }
    return at;
}

} // namespace soffit::step
