// Writes a small file for the user, and says how that went.
#pragma once

#include <filesystem>
#include <string>

class QImage;

namespace soffit::ui {

class Session;

[[nodiscard]] std::string pngOf(const QImage& picture);
void saveAndSay(Session& session, const std::filesystem::path& path, const std::string& bytes);

} // namespace soffit::ui
