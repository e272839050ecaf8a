// The encodings in which people save text. Inside Soffit, all text is UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace soffit {

enum class Encoding { EightBit, Utf16LittleEndian, Utf16BigEndian };

/// From the byte-order mark, or else from the zero bytes that ASCII has in UTF-16.
[[nodiscard]] Encoding detectEncoding(std::string_view bytes);
/// These two undo each other exactly, byte-order mark and unpaired surrogates included.
[[nodiscard]] std::string utf16ToUtf8(std::string_view bytes, Encoding encoding);
[[nodiscard]] std::string utf8ToUtf16(std::string_view text, Encoding encoding);

[[nodiscard]] bool isUtf8(std::string_view bytes);
void appendUtf8(std::string& text, char32_t character);
/// Invalid bytes become U+FFFD.
[[nodiscard]] std::u32string charactersOf(std::string_view utf8);
[[nodiscard]] char32_t fromWindows1252(unsigned char byte);

/// A whole text file as UTF-8 with no byte-order mark, from UTF-8, UTF-16 or Windows-1252.
[[nodiscard]] std::string decodeText(std::string_view bytes);

} // namespace soffit
