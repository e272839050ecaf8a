// Seeks the coarseness of the spacing at which placing meets the count.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

namespace soffit::meshfree {

/// The excess is the logarithm of the count over the wanted count.
class CoarsenessSearch {
public:
    /// The first step is `stride` times the excess.
    explicit CoarsenessSearch(double stride) : m_stride(stride) {}

    double next(double coarseness, double excess) {
        (excess > 0 ? m_tooFine : m_tooCoarse) = Trial{coarseness, excess};
        if (!m_tooFine || !m_tooCoarse) {
            const double step = m_stride * excess;
            m_stride *= 1.6;
            return coarseness + step;
        }
        const double share = m_tooFine->excess / (m_tooFine->excess - m_tooCoarse->excess);
        return std::lerp(m_tooFine->coarseness, m_tooCoarse->coarseness, std::clamp(share, 0.15, 0.85));
    }

private:
    struct Trial {
        double coarseness;
        double excess;
    };
    std::optional<Trial> m_tooFine;
    std::optional<Trial> m_tooCoarse;
    double m_stride;
};

} // namespace soffit::meshfree
