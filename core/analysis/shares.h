// How a support or a load is shared among its particles.
#pragma once

#include "core/base/problem.h"
#include "core/meshfree/restraints.h"

#include <map>

namespace soffit::analysis {

/// Scales the particles' weights to a sum of 1. Refuses a place that has none.
inline std::vector<meshfree::Share> sharesFrom(const std::map<int, double>& weights, const Text& name) {
    if (weights.empty())
        throw Refusal({}, Text("%1 is too small to hold a particle.").arg(name), Text("Use a point for it."));
    double total = 0;
    for (const auto& [particle, weight] : weights)
        total += weight;
    std::vector<meshfree::Share> shares;
    shares.reserve(weights.size());
    for (const auto& [particle, weight] : weights)
        shares.push_back({particle, weight / total});
    return shares;
}

/// A hinge ties each of its particles to every other.
inline void requireSmallHinge(const Text& name, std::size_t particleCount) {
    constexpr std::size_t most = 1500;
    if (particleCount > most)
        throw Refusal(
            {}, Text("%1 is hinged over %2 particles, and the limit is %3.").arg(name).arg(particleCount).arg(most),
            Text("Give it a smaller place, or use fewer particles."));
}

} // namespace soffit::analysis
