// Outlines for the tests of the plane solver.
#pragma once

#include "core/meshfree/cloud.h"

namespace soffit::test {

using Loop = std::vector<Vector2>;

inline Loop rectangle(double width, double height) {
    return {{0, 0}, {width, 0}, {width, height}, {0, height}};
}

/// Clockwise, as a hole runs.
inline Loop hole(const Vector2& centre, double radius, int chords = 240) {
    Loop loop;
    for (int i = 0; i < chords; ++i) {
        const double angle = -2 * std::numbers::pi * i / chords;
        loop.emplace_back(centre + radius * Vector2(std::cos(angle), std::sin(angle)));
    }
    return loop;
}

/// One region, on the left of each loop.
inline meshfree::Outline outlineOf(const std::vector<Loop>& loops, double deviation = 2e-4) {
    std::vector<Vector2> points;
    std::vector<meshfree::Border> borders;
    for (const Loop& loop : loops) {
        const auto first = static_cast<int>(points.size());
        const auto count = static_cast<int>(loop.size());
        for (int i = 0; i < count; ++i)
            borders.push_back({first + i, first + (i + 1) % count});
        points.insert(points.end(), loop.begin(), loop.end());
    }
    return meshfree::traceOutline(points, borders, deviation);
}

inline meshfree::Cloud cloudOf(const meshfree::Outline& outline, std::size_t count, std::uint64_t seed = 1) {
    return {meshfree::placeParticles(outline, {count, seed}), outline};
}

} // namespace soffit::test
