#include "core/base/encoding.h"

namespace soffit {
namespace {

constexpr char32_t invalid = 0xFFFFFFFF;

/// Takes one character off the front of `bytes`, or one byte if that starts none.
char32_t takeCharacter(std::string_view& bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(1);
    if (lead < 0x80) return lead;
    if (lead < 0xC2 || lead > 0xF4) return invalid;
    const std::size_t following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (bytes.size() < following) return invalid;
    char32_t character = lead & (0x3FU >> following);
    for (const char byte : bytes.substr(0, following)) {
        if ((byte & 0xC0) != 0x80) return invalid;
        character = character << 6 | (byte & 0x3F);
    }
    const char32_t smallest = following == 3 ? 0x10000 : following == 2 ? 0x800 : 0x80;
    if (character < smallest || character > 0x10FFFF) return invalid;
    bytes.remove_prefix(following);
    return character;
}

} // namespace

Encoding detectEncoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE")) return Encoding::Utf16LittleEndian;
    if (bytes.starts_with("\xFE\xFF")) return Encoding::Utf16BigEndian;
    if (bytes.size() < 4) return Encoding::EightBit;
    if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return Encoding::Utf16LittleEndian;
    if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return Encoding::Utf16BigEndian;
    return Encoding::EightBit;
}

std::string utf16ToUtf8(std::string_view bytes, Encoding encoding) {
    const std::size_t high = encoding == Encoding::Utf16BigEndian ? 0 : 1;
    const auto unitAt = [&](std::size_t at) -> char32_t {
        if (at + 1 >= bytes.size()) return 0;
        return static_cast<unsigned char>(bytes[at + high]) << 8 | static_cast<unsigned char>(bytes[at + 1 - high]);
    };
    std::string text;
    text.reserve(bytes.size() / 2);
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t character = unitAt(at);
        if ((character & 0xFC00) == 0xD800 && (unitAt(at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            character = 0x10000 + ((character & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
        }
        appendUtf8(text, character);
    }
    return text;
}

std::string utf8ToUtf16(std::string_view text, Encoding encoding) {
    std::string bytes;
    bytes.reserve(text.size() * 2);
    const auto append = [&](char32_t unit) {
        const bool bigEndian = encoding == Encoding::Utf16BigEndian;
        bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
        bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
    };
    while (!text.empty()) {
        const char32_t character = takeCharacter(text);
        if (character == invalid || character < 0x10000) {
            append(character == invalid ? 0xFFFD : character);
        } else {
            append(0xD800 + ((character - 0x10000) >> 10));
            append(0xDC00 + (character & 0x3FF));
        }
    }
    return bytes;
}

bool isUtf8(std::string_view bytes) {
    while (!bytes.empty())
        if (static_cast<unsigned char>(bytes.front()) < 0x80)
            bytes.remove_prefix(1);
        else if (takeCharacter(bytes) == invalid)
            return false;
    return true;
}

void appendUtf8(std::string& text, char32_t character) {
    if (character > 0x10FFFF) character = 0xFFFD;
    if (character < 0x80) {
        text += static_cast<char>(character);
        return;
    }
    const int following = character >= 0x10000 ? 3 : character >= 0x800 ? 2 : 1;
    text += static_cast<char>(0xFF80U >> following | character >> 6 * following);
    for (int i = following - 1; i >= 0; --i)
        text += static_cast<char>(0x80 | (character >> 6 * i & 0x3F));
}

std::u32string charactersOf(std::string_view utf8) {
    std::u32string characters;
    while (!utf8.empty()) {
        const char32_t character = takeCharacter(utf8);
        characters += character == invalid ? 0xFFFD : character;
    }
    return characters;
}

char32_t fromWindows1252(unsigned char byte) {
    constexpr std::u32string_view from0x80 = U"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    return byte >= 0x80 && byte < 0xA0 ? from0x80[byte - 0x80] : byte;
}

std::string decodeText(std::string_view bytes) {
    const Encoding encoding = detectEncoding(bytes);
    std::string text;
    if (encoding != Encoding::EightBit) {
        text = utf16ToUtf8(bytes, encoding);
    } else if (isUtf8(bytes)) {
        text = bytes;
    } else {
        for (const char byte : bytes)
            appendUtf8(text, fromWindows1252(static_cast<unsigned char>(byte)));
    }
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    if (text.starts_with(byteOrderMark)) text.erase(0, byteOrderMark.size());
    return text;
}

} // namespace soffit
