// Reads points from lines of text, as scanners, spreadsheets and people write them.
#pragma once

#include "core/base/vectors.h"

#include <optional>
#include <string>
#include <vector>

namespace soffit::analysis {

/// Returns metres. `unit` goes before the units of the header.
[[nodiscard]] std::vector<Vector3> readTextPoints(std::string_view text, const std::string& fileName,
                                                  std::optional<double> unit);

/// Removes the first line from the text and returns it. Lines end in LF, CR LF or CR.
[[nodiscard]] std::string_view takeLine(std::string_view& text);

} // namespace soffit::analysis
