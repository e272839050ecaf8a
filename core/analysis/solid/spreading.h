// Chooses where the marks of a support or load stand on a solid.
#pragma once

#include "core/base/vectors.h"

#include <algorithm>
#include <vector>

namespace soffit::analysis {

/// Up to nine, each as far as can be from those before it, and no nearer than `least`.
template <class Item, class PositionOf>
std::vector<Item> spreadOut(const std::vector<Item>& candidates, double least, const PositionOf& positionOf) {
    std::vector<double> gaps(candidates.size(), HUGE_VAL);
    std::vector<Item> chosen;
    while (chosen.size() < 9 && !gaps.empty()) {
        const auto farthest = std::ranges::max_element(gaps);
        if (*farthest < least) break;
        chosen.push_back(candidates[farthest - gaps.begin()]);
        for (std::size_t i = 0; i < gaps.size(); ++i)
            gaps[i] = std::min(
                gaps[i], (std::invoke(positionOf, candidates[i]) - std::invoke(positionOf, chosen.back())).norm());
    }
    return chosen;
}

} // namespace soffit::analysis
