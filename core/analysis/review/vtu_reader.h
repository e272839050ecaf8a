// Reads an unstructured grid in VTK's XML format: as text, base64 or appended bytes, with or without zlib.
#pragma once

#include "core/base/progress.h"

#include <filesystem>

namespace soffit::analysis {

struct VtuArray {
    /// The element in which it stands: Points, Cells, PointData, CellData or FieldData.
    std::string section;
    std::string name;
    /// One for each component, empty where it has no name.
    std::vector<std::string> components;
    std::vector<double> numbers;
};

/// Of all pieces together. The cells' arrays are connectivity, offsets and types.
struct VtuFile {
    std::size_t pointCount = 0;
    std::vector<VtuArray> arrays;

    /// Null if there is none. An empty name stands for any.
    [[nodiscard]] const VtuArray* find(std::string_view section, std::string_view name = {}) const;
};

/// Refuses a file that is faulty or cut short. The numbers of CellData are not read.
[[nodiscard]] VtuFile readVtu(const std::filesystem::path& path, const Progress& progress);

} // namespace soffit::analysis
