// cautionsFor: the warnings that say how far the result for a solid can be believed.
#include "core/analysis/cautions.h"
#include "core/analysis/solid/solid_results.h"
#include "core/analysis/wording.h"
#include "core/meshfree/solid/solid_diagnosis.h"
#include "core/meshfree/solid/solid_recovery.h"

namespace soffit::analysis {
namespace {

/// The particles at which elasticity can give an infinite stress.
std::map<int, Singularity> suspectsOf(const SolidModel& model) {
    std::map<int, Singularity> suspects;
    for (const std::vector<SolidSite>* sites : {&model.supports, &model.loads})
        for (const SolidSite& site : *sites)
            for (const auto& [particle, weight] : site.weights)
                if (site.triangles.empty())
                    suspects.emplace(particle, site.isLine ? Singularity::LineForce : Singularity::PointForce);
    for (int particle = 0; particle < std::ssize(model.isReentrant); ++particle)
        if (model.isReentrant[particle]) suspects.emplace(particle, Singularity::InnerCorner);
    for (std::size_t i = 0; i < model.supports.size(); ++i) {
        if (!isRigid(model.analysisCase.supports[i])) continue;
        const std::set<int> held(model.supports[i].triangles.begin(), model.supports[i].triangles.end());
        for (const auto& [particle, weight] : model.supports[i].weights)
            if (!std::ranges::all_of(model.boundaryAt[particle], [&](int triangle) { return held.contains(triangle); }))
                suspects.emplace(particle, Singularity::SupportEnd);
    }
    const std::vector<meshfree::Node>& nodes = model.cloud.nodes();
    for (std::size_t i = 1; i < nodes.size(); ++i) {
        const meshfree::Substance& one = model.substances[nodes[i].body];
        const meshfree::Substance& other = model.substances[nodes[i - 1].body];
        if (nodes[i].particle == nodes[i - 1].particle && !model.boundaryAt[nodes[i].particle].empty() &&
            (one.mu != other.mu || one.lambda != other.lambda))
            suspects.emplace(nodes[i].particle, Singularity::Interface);
    }
    return suspects;
}

double meanStressOf(const SolidModel& model, const Result& result) {
    double sum = 0;
    double volume = 0;
    for (int i = 0; i < std::ssize(model.cloud.tetrahedra()); ++i) {
        const double own = model.cloud.cornersOf(i).volume();
        for (const int particle : model.cloud.tetrahedra()[i].particles)
            sum += own / 4 * result.particles[particle].vonMises;
        volume += own;
    }
    return sum / volume;
}

/// Removes the whole edge on which a suspect lies.
void removeEdgeAt(const SolidModel& model, int start, std::map<int, Singularity>& suspects) {
    const Singularity cause = suspects.extract(start).mapped();
    for (std::vector<int> waiting{start}; !waiting.empty();) {
        const int particle = waiting.back();
        waiting.pop_back();
        for (const int other : meshfree::particlesAround(model.cloud, particle, 1)) {
            if (const auto found = suspects.find(other); found != suspects.end() && found->second == cause) {
                suspects.erase(found);
                waiting.push_back(other);
            }
        }
    }
}

/// One for each edge or point, at its greatest stress.
std::vector<SingularPeak> peaksOf(const SolidModel& model, const Result& result) {
    const auto stressAt = [&](int particle) { return result.particles[particle].vonMises; };
    std::map<int, Singularity> suspects = suspectsOf(model);
    std::vector<std::pair<double, int>> order;
    order.reserve(suspects.size());
    for (const auto& [particle, cause] : suspects) {
        double stress = 0;
        for (const int tetrahedron : model.cloud.tetrahedraAt(particle))
            stress = std::max(
                stress, stressAt(std::ranges::max(model.cloud.tetrahedra()[tetrahedron].particles, {}, stressAt)));
        order.emplace_back(stress, particle);
    }
    std::ranges::sort(order, std::greater());
    // A peak that stays near the mean stress misleads nobody, and one below a pascal is rounding.
    const double notable = std::max(std::min(1.5 * meanStressOf(model, result), result.maxVonMises), 1.0);
    std::vector<SingularPeak> peaks;
    for (const auto& [stress, suspect] : order) {
        if (stress < notable || !suspects.contains(suspect)) continue;
        const int particle = suspect;
        const std::vector<int> around = meshfree::particlesAround(model.cloud, particle, 2);
        double sum = 0;
        for (const int other : around)
            sum += stressAt(other);
        const PointResult& point = result.particles[particle];
        if (stress > 1.05 * sum / static_cast<double>(around.size()))
            peaks.push_back({point.position, stress, point.element, suspects.at(particle)});
        removeEdgeAt(model, particle, suspects);
    }
    return peaks;
}

void warnOfBearings(const SolidModel& model, const SolidSolution& solution, const Result& result, Problems& warnings) {
    const auto peak = std::ranges::max_element(result.particles, {}, &PointResult::vonMises);
    const std::vector<int> nearPeak =
        meshfree::particlesAround(model.cloud, static_cast<int>(peak - result.particles.begin()), 1);
    for (std::size_t i = 0; i < model.supports.size(); ++i) {
        const Support& support = model.analysisCase.supports[i];
        const SolidSite& site = model.supports[i];
        if (support.hinged && std::ranges::any_of(nearPeak, [&](int near) { return site.weights.contains(near); }))
            warnings.push_back(peakAtSupport(*peak, site.name));
        if (!isRigid(support) || model.supports.size() == 1) continue;
        std::map<int, Vector3> inward;
        for (const int triangle : site.triangles)
            for (const int particle : model.cloud.boundary()[triangle].particles)
                inward[particle] = -model.normalAt(particle, triangle);
        std::vector<Bearing> bearings;
        bearings.reserve(inward.size());
        for (const auto& [particle, normal] : inward)
            bearings.push_back({solution.equilibrium.reactions[particle], normal});
        const bool isRoller = std::ranges::count_if(support.displacement, &std::optional<double>::has_value) == 1;
        warnOfClamping(site.name, bearings, solution.equilibrium.applied, isRoller, warnings);
    }
}

Resolution resolutionOf(const SolidModel& model, const SolidSolution& solution) {
    const SolidGeometry& geometry = model.geometry;
    Resolution resolution{.worst = geometry.frame().worldPoint(model.cloud.position(solution.error.worst))};
    if (const auto wall = meshfree::findThinWall(model.cloud, geometry.surface()))
        resolution.thinWall = geometry.frame().worldPoint(*wall);
    const std::vector<double> volumes = geometry.surface().skin().volumes();
    std::vector<double> shares(volumes.size());
    for (int i = 0; i < std::ssize(model.cloud.tetrahedra()); ++i) {
        const int body = model.cloud.tetrahedra()[i].body;
        shares[body] += model.cloud.cornersOf(i).volume() / volumes[body];
    }
    resolution.volumeShare = std::ranges::max(shares, {}, [](double share) { return std::abs(share - 1); });
    return resolution;
}

} // namespace

Problems cautionsFor(const SolidModel& model, const SolidSolution& solution, const Result& result) {
    Problems warnings;
    if (const std::vector<Vector3>& misfits = model.cloud.misfits(); !misfits.empty())
        warnings.push_back(warning(Text("The particles do not follow the surface at %1 (%2 places in all). A gap or a "
                                        "wall there that is finer than they are may be bridged or lost.")
                                       .arg(model.geometry.placeOf(misfits.front()))
                                       .arg(misfits.size()),
                                   Text("Use more particles, or remove slivers from the shape.")));
    warnOfLargeDeformation(meshfree::largeDeformationOf(model.cloud, solution.gradients), warnings);
    warnOfBearings(model, solution, result, warnings);
    warnOfResolution(model.analysisCase, result, resolutionOf(model, solution), warnings);
    warnOfPeaks(peaksOf(model, result), warnings);
    return warnings;
}

} // namespace soffit::analysis
