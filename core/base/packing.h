// Bytes as base64 text, and compressed with zlib.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace soffit {

[[nodiscard]] std::string toBase64(std::string_view bytes);
/// Passes over white space, and reads on after padding. Empty if the text has anything else.
[[nodiscard]] std::optional<std::string> fromBase64(std::string_view text);

/// Quick rather than small: it finds runs of one byte, and gives short codes to frequent ones.
[[nodiscard]] std::string deflated(std::string_view bytes);
/// Empty unless it is whole and has exactly `size` bytes.
[[nodiscard]] std::optional<std::string> inflated(std::string_view compressed, std::size_t size);

} // namespace soffit
