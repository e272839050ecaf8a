// Reads and writes whole files. Failures are thrown as Refusal.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace soffit {

constexpr std::uintmax_t megabyte = 1'000'000;

[[nodiscard]] std::string toUtf8(const std::filesystem::path& path);
[[nodiscard]] std::filesystem::path pathFromUtf8(std::string_view text);
/// In lower case, with its dot.
[[nodiscard]] std::string extensionOf(const std::filesystem::path& path);

[[nodiscard]] std::string readFile(const std::filesystem::path& path, std::uintmax_t maximumBytes);

/// Afterwards the file is either whole and new, or as it was.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);
/// The same for a library that wants a file's name: `produce` fills the empty file `scratch`, or throws.
void produceFileAtomically(const std::filesystem::path& path,
                           const std::function<void(const std::filesystem::path& scratch)>& produce);

} // namespace soffit
