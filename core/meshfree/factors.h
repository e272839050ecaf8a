// The factors of sparse matrices, keeping SuiteSparse's headers out of other files.
#pragma once

#include "core/meshfree/gmres.h"

#include <vector>

namespace soffit::meshfree {

/// Entries at one place add up.
struct MatrixEntry {
    int row = 0;
    int column = 0;
    double value = 0;
};

/// Both give what the inverse does to a vector, and refuse a matrix that is singular.
/// This one takes the entries on and below the diagonal, of a matrix with `blockSize` rows for each particle.
[[nodiscard]] LinearMap choleskyInverse(std::size_t size, int blockSize, std::vector<MatrixEntry> entries,
                                        const Progress& progress);
/// For any matrix with two rows for each particle.
[[nodiscard]] LinearMap luInverse(std::size_t size, std::vector<MatrixEntry> entries, const Progress& progress);

} // namespace soffit::meshfree
