#include "core/analysis/review/comparison.h"

#include "core/analysis/solve.h"
#include "core/base/parallel.h"

namespace soffit::analysis {
namespace {

bool areSame(const BodyPlace& one, const BodyPlace& other) {
    if (one.index() != other.index() || isAsIntact(one) != isAsIntact(other)) return false;
    if (const auto* face = std::get_if<FacePlace>(&one)) return face->near == std::get<FacePlace>(other).near;
    if (const auto* point = std::get_if<PointPlace>(&one)) return point->point == std::get<PointPlace>(other).point;
    const auto& [box, axes, isWhole] = std::get<BoxPlace>(one);
    const auto& second = std::get<BoxPlace>(other);
    return box.min() == second.box.min() && box.max() == second.box.max() && axes == second.axes;
}

bool areSameSupport(const Support& one, const Support& other) {
    return areSame(one.place, other.place) && one.displacement == other.displacement && one.spring == other.spring &&
           one.hinged == other.hinged && one.twist == other.twist;
}

bool areSameLoad(const Load& one, const Load& other) {
    return areSame(one.place, other.place) && one.traction == other.traction && one.pressure == other.pressure &&
           one.force == other.force;
}

bool areSameMaterial(const std::pair<const std::string, ifc::MaterialValues>& one,
                     const std::pair<const std::string, ifc::MaterialValues>& other) {
    return one.first == other.first && std::ranges::all_of(ifc::materialFields(), [&](const ifc::MaterialField& field) {
               return one.second.*field.member == other.second.*field.member;
           });
}

} // namespace

Samples atNodesOf(const Result& result, const Sampler& other, const Progress& progress) {
    const bool isSolid = !result.tetrahedra.empty();
    const std::span<const std::uint32_t> cells = isSolid ? result.tetrahedra : result.surface;
    const std::size_t corners = isSolid ? 4 : 3;
    std::vector<Vector3> inwards(result.nodeCount(), Vector3::Zero());
    for (std::size_t first = 0; first < cells.size(); first += corners) {
        for (const std::uint32_t node : cells.subspan(first, corners)) {
            if (!inwards[node].isZero(0)) continue;
            for (const std::uint32_t corner : cells.subspan(first, corners))
                inwards[node] += result.node(corner).position - result.node(node).position;
        }
    }
    Samples samples(result.nodeCount());
    parallelFor(samples.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        constexpr double nudge = 1e-4;
        samples[i] = other.at(result.node(i).position + nudge * inwards[i]);
    });
    return samples;
}

Samples alongLine(const Sampler& sampler, const std::array<Vector3, 2>& ends, std::size_t count) {
    Samples samples;
    for (std::size_t i = 0; i < count; ++i)
        samples.push_back(
            sampler.at(ends[0] + static_cast<double>(i) / static_cast<double>(count - 1) * (ends[1] - ends[0])));
    return samples;
}

std::optional<PointResult> atProbe(const PointResult& probe, const Result& other, const Sampler& sampler) {
    for (const PointResult& own : other.probes)
        if ((own.position - probe.position).norm() < 1e-5) return own;
    return sampler.at(probe.position);
}

double largestDisplacementOf(const Result& result) {
    double largest = std::numeric_limits<double>::quiet_NaN();
    for (const PointResult& particle : result.particles)
        largest = std::fmax(largest, particle.displacement.norm());
    return largest;
}

bool haveSamePlane(const Case& one, const Case& other) {
    return one.plane && other.plane
               ? one.plane->origin == other.plane->origin && one.plane->normal == other.plane->normal
               : one.plane.has_value() == other.plane.has_value();
}

std::vector<Text> differencesBetween(const Case& one, const Case& other) {
    std::vector<Text> differences;
    const auto note = [&](bool isSame, Text what) {
        if (!isSame) differences.push_back(std::move(what));
    };
    note(std::ranges::is_permutation(one.elements, other.elements), Text("bodies"));
    note(one.view == other.view && one.date == other.date, Text("damage"));
    note(one.kind == other.kind && (one.kind == Kind::Solid || haveSamePlane(one, other)), Text("kind or plane"));
    note(one.method == other.method, Text("method"));
    note(std::ranges::equal(one.materials, other.materials, areSameMaterial), Text("materials"));
    note(std::ranges::equal(one.supports, other.supports, areSameSupport), Text("supports"));
    note(std::ranges::equal(one.loads, other.loads, areSameLoad) && one.gravity == other.gravity, Text("loads"));
    return differences;
}

std::vector<Density> studyConvergence(const ifc::Document& document, Case setup, std::size_t count,
                                      const Progress& progress) {
    if (setup.probes.empty())
        throw Refusal({}, Text("A convergence study follows the probes, and the case has none."),
                      Text("Add a probe where the result matters."));
    constexpr std::size_t factor = 3;
    const std::size_t most = setup.kind == Kind::Solid ? mostSolidParticles : mostParticles;
    setup.particles = nullptr;
    setup.cloud.reset();
    setup.particleCount = std::clamp(count, fewestParticles * factor, most / factor) / factor;
    std::vector<Density> densities;
    for (const auto& [from, to] : {std::pair(0.0, 0.07), {0.07, 0.27}, {0.27, 1.0}}) {
        Result result = solve(document, setup, progress.part(from, to));
        densities.push_back({result.particles.size(), std::move(result.probes)});
        setup.particleCount *= factor;
    }
    return densities;
}

} // namespace soffit::analysis
