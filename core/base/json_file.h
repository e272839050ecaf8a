// Reads a JSON file as people save it: in any usual encoding, and with comments.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <filesystem>

namespace soffit {

/// Refuses, with the line, a file that is no JSON, repeats a key, nests deeper than 64 or is larger than 16 MB.
[[nodiscard]] nlohmann::ordered_json readJsonFile(const std::filesystem::path& path);
/// The same for UTF-8 text from elsewhere. `fileName` is for messages.
[[nodiscard]] nlohmann::ordered_json parseJson(const std::string& text, const std::string& fileName);

} // namespace soffit
