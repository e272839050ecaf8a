// ISO 10303-21 strings, to and from UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace soffit::step {

/// Takes what stands between the apostrophes. Besides the standard's escapes, it reads raw UTF-8 and Windows-1252,
/// and keeps a backslash that starts no escape, as in a Windows path.
[[nodiscard]] std::string decodeString(std::string_view written);
/// In ASCII, with its apostrophes.
[[nodiscard]] std::string encodeString(std::string_view text);

} // namespace soffit::step
