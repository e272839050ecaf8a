// Finds the material values that a frame lacks, and fills them in.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

/// Those without which it cannot be exported: E, nu, density, alpha, and fc for concrete or fy and fu for steel.
/// Only timber needs G, which for it is far less than E and nu would give.
[[nodiscard]] std::vector<ifc::MaterialField> missingValues(const Material& material);

/// The values that are not empty replace the material's own.
void supplyValues(Material& material, const ifc::MaterialValues& values);

/// Supplies the values of a file `{"material name": {"E": 33e9, ...}}`, in SI. Refuses unknown keys and implausible
/// values. Returns warnings.
[[nodiscard]] Problems supplyFromFile(Frame& frame, const std::filesystem::path& path);

/// Takes what is missing from each material's suggestion, and returns a warning that says so for each.
[[nodiscard]] Problems assumeMissingValues(Frame& frame);

/// Refuses, with a list of the values that are missing or implausible.
void requireCompleteMaterials(const Frame& frame);

} // namespace soffit::frame
