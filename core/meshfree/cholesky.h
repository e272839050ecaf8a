// The Cholesky factor of a sparse symmetric matrix, keeping CHOLMOD's headers out of other files.
#pragma once

#include "core/base/progress.h"

#include <Eigen/Core>

#include <memory>
#include <vector>

namespace soffit::meshfree {

struct MatrixEntry {
    int row = 0;
    int column = 0;
    double value = 0;
};

class Cholesky {
public:
    /// Takes the entries on and below the diagonal; those at one place add up. Refuses a matrix that is singular.
    Cholesky(std::size_t size, const std::vector<MatrixEntry>& entries, const Progress& progress);

    [[nodiscard]] Eigen::VectorXd solve(Eigen::VectorXd right) const;

private:
    struct Factor;
    std::shared_ptr<Factor> m_factor;
};

} // namespace soffit::meshfree
