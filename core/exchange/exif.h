// What a camera noted in a photo.
#pragma once

#include "core/base/dates.h"

#include <filesystem>

namespace soffit::exchange {

/// From its EXIF data. Undated if it has none.
[[nodiscard]] Date dateTaken(const std::filesystem::path& photo);

} // namespace soffit::exchange
