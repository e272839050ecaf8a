// A result's values between its particles.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// Linear within each cell. Without cells, linear between the points around, and empty beyond them or in a gap.
/// Any thread may use it.
class Sampler {
public:
    explicit Sampler(std::shared_ptr<const Result> result, const Progress& progress = {});
    ~Sampler();

    /// Empty outside the body. A plane result is seen along its normal.
    [[nodiscard]] std::optional<PointResult> at(const Vector3& point) const;

private:
    struct Index;
    std::unique_ptr<const Index> m_index;
};

} // namespace soffit::analysis
