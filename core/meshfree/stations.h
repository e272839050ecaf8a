// Spaces particles along a curve or a crease.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace soffit::meshfree {

/// The stations strictly between two, at equal steps of the integral of ds / h.
template <class Line, class Spacing>
std::vector<double> stationsBetween(const Line& line, double from, double to, const Spacing& spacing,
                                    double fewestLinks = 1) {
    std::vector<double> stations{from};
    std::vector<double> integrals{0};
    while (stations.back() < to) {
        const double here = stations.back();
        const double step = spacing.at(line.at(here)) / 3;
        stations.push_back(std::min(here + step, to));
        integrals.push_back(integrals.back() + (stations.back() - here) / (3 * step));
    }
    const auto links = static_cast<int>(std::max(std::round(integrals.back()), fewestLinks));
    std::vector<double> between;
    for (int link = 1; link < links; ++link) {
        const double wanted = integrals.back() * link / links;
        const std::size_t i = std::ranges::lower_bound(integrals, wanted) - integrals.begin();
        const double share = (wanted - integrals[i - 1]) / (integrals[i] - integrals[i - 1]);
        between.push_back(std::lerp(stations[i - 1], stations[i], share));
    }
    return between;
}

} // namespace soffit::meshfree
