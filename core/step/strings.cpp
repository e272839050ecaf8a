#include "core/step/strings.h"

#include "core/base/encoding.h"
#include "core/base/strings.h"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <iconv.h>
#include <optional>

namespace soffit::step {
namespace {

std::optional<char32_t> hexadecimal(std::string_view digits, std::size_t count) {
    std::uint32_t number = 0;
    if (digits.size() < count) return std::nullopt;
    const char* end = digits.data() + count;
    if (std::from_chars(digits.data(), end, number, 16).ptr != end) return std::nullopt;
    return number;
}

void appendFromIso8859(std::string& text, int part, char byte) {
    if (part == 1) return appendUtf8(text, static_cast<unsigned char>(byte));
    iconv_t converter = iconv_open("UTF-8", fmt::format("ISO-8859-{}", part).c_str());
    std::array<char, 4> utf8{};
    char* in = &byte;
    char* out = utf8.data();
    std::size_t inLeft = 1;
    std::size_t outLeft = utf8.size();
    if (reinterpret_cast<std::intptr_t>(converter) != -1) {
        iconv(converter, &in, &inLeft, &out, &outLeft);
        iconv_close(converter);
    }
    text += inLeft == 0 ? std::string(utf8.data(), out) : "\uFFFD";
}

/// Reads a \X2\ or \X4\ run, and returns its length, or 0 if it is malformed.
std::size_t appendWideRun(std::string& text, std::string_view written) {
    const std::size_t width = written[2] == '2' ? 4 : 8;
    std::string run;
    std::size_t at = 4;
    for (; auto character = hexadecimal(written.substr(at), width); at += width) {
        if (*character >= 0xD800 && *character < 0xE000) {
            const char32_t low = hexadecimal(written.substr(at + width), width).value_or(0);
            const bool paired = *character < 0xDC00 && (low & 0xFC00) == 0xDC00;
            character = paired ? 0x10000 + ((*character & 0x3FF) << 10 | (low & 0x3FF)) : 0xFFFD;
            at += paired ? width : 0;
        }
        appendUtf8(run, *character);
    }
    if (!equalsIgnoringCase(written.substr(at, 4), "\\X0\\")) return 0;
    text += run;
    return at + 4;
}

/// Reads the escape that `written` starts with, and returns its length, or 0 if it is none.
std::size_t appendEscape(std::string& text, std::string_view written, int& iso8859Part) {
    const std::string start = upperCase(written.substr(0, 4));
    if (start.starts_with("\\\\")) {
        text += '\\';
        return 2;
    }
    if (start.size() < 4) return 0;
    if (start == "\\X2\\" || start == "\\X4\\") return appendWideRun(text, written);
    if (const auto byte = hexadecimal(written.substr(3), 2); byte && start.starts_with("\\X\\")) {
        appendUtf8(text, fromWindows1252(*byte));
        return 5;
    }
    if (written.starts_with("\\S\\")) {
        appendFromIso8859(text, iso8859Part, static_cast<char>(written[3] | 0x80));
        return written.substr(3, 2) == "''" ? 5 : 4;
    }
    if (written[1] == 'P' && written[2] >= 'A' && written[2] <= 'I' && written[3] == '\\') {
        iso8859Part = written[2] - 'A' + 1;
        return 4;
    }
    return 0;
}

/// Whether it is written as it reads.
bool isPlain(std::string_view text) {
    return std::ranges::all_of(text,
                               [](char byte) { return byte >= ' ' && byte <= '~' && byte != '\'' && byte != '\\'; });
}

} // namespace

std::string decodeString(std::string_view written) {
    if (isPlain(written)) return std::string(written);
    // Line ends are no part of a string: some programs wrap long lines anywhere, even inside an escape.
    std::string unwrapped(written);
    std::erase_if(unwrapped, [](char byte) { return byte == '\r' || byte == '\n'; });
    written = unwrapped;

    const bool rawUtf8 = isUtf8(written);
    int iso8859Part = 1;
    std::string text;
    while (!written.empty()) {
        std::size_t length = written.front() == '\\' ? appendEscape(text, written, iso8859Part) : 0;
        if (length == 0) {
            if (rawUtf8)
                text += written.front();
            else
                appendUtf8(text, fromWindows1252(static_cast<unsigned char>(written.front())));
            length = written.starts_with("''") ? 2 : 1;
        }
        written.remove_prefix(length);
    }
    return text;
}

std::string encodeString(std::string_view text) {
    std::string written = "'";
    if (isPlain(text)) return std::move(written.append(text).append(1, '\''));
    int openWidth = 0;
    for (const char32_t character : charactersOf(text)) {
        const int width = character > 0xFFFF ? 8 : character < 0x20 || character > 0x7E ? 4 : 0;
        if (width != openWidth && openWidth != 0) written += "\\X0\\";
        if (width != openWidth && width != 0) written += fmt::format("\\X{}\\", width / 2);
        openWidth = width;
        if (width != 0)
            written += fmt::format("{:0{}X}", static_cast<std::uint32_t>(character), width);
        else
            written.append(character == '\'' || character == '\\' ? 2 : 1, static_cast<char>(character));
    }
    return written + (openWidth != 0 ? "\\X0\\'" : "'");
}

} // namespace soffit::step
