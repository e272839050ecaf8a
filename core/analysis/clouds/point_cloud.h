// Reads the user's own particles, and reports what became of them.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// From XYZ, CSV or PLY, in metres. Refuses a file that is faulty or ambiguous, with its line.
[[nodiscard]] std::vector<Vector3> readPointCloud(const CloudFile& file);

/// Refuses a cloud that misses the bodies or has more than `most` points in them, and warns of points outside.
void checkCounts(const CloudFile& file, const CloudCounts& counts, std::size_t most, Problems& warnings);

/// Points that are nearer to each other than this share of the usual spacing are one.
constexpr double repeatedWithin = 0.01;

} // namespace soffit::analysis
