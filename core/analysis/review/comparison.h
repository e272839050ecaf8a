// Sets results against each other: at the same places, along a line, and at rising densities.
#pragma once

#include "core/analysis/review/sampler.h"

namespace soffit::analysis {

using Samples = std::vector<std::optional<PointResult>>;

/// The other result at each node of `result`, on that node's own side of an interface or a crack.
[[nodiscard]] Samples atNodesOf(const Result& result, const Sampler& other, const Progress& progress = {});
/// At evenly spaced points, both ends among them.
[[nodiscard]] Samples alongLine(const Sampler& sampler, const std::array<Vector3, 2>& ends, std::size_t count);
/// At a probe of `result`: the other's own probe if it has one there, and else a sample.
[[nodiscard]] std::optional<PointResult> atProbe(const PointResult& probe, const Result& other, const Sampler& sampler);

/// NaN if the result has no displacements.
[[nodiscard]] double largestDisplacementOf(const Result& result);

/// What the two cases do not share, apart from their particles and probes.
[[nodiscard]] std::vector<Text> differencesBetween(const Case& one, const Case& other);

struct Density {
    std::size_t particles = 0;
    std::vector<PointResult> probes;
};

/// Solves with new particles: about a third of `count`, that count, and three times as many, within the limits.
[[nodiscard]] std::vector<Density> studyConvergence(const ifc::Document& document, Case setup, std::size_t count,
                                                    const Progress& progress = {});

[[nodiscard]] bool haveSamePlane(const Case& one, const Case& other);

} // namespace soffit::analysis
