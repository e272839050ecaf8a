#include "core/analysis/cautions.h"

#include "core/analysis/wording.h"
#include "core/meshfree/diagnosis.h"

namespace soffit::analysis {
namespace {

struct Suspect {
    Vector2 position;
    Text cause;
};

/// The places at which elasticity can give an infinite stress.
std::vector<Suspect> suspectsOf(const PlaneModel& model) {
    const meshfree::Outline& outline = model.section.outline();
    std::vector<Suspect> suspects;
    for (const std::vector<Site>* sites : {&model.sites.supports, &model.sites.loads})
        for (const Site& site : *sites)
            for (const Spot& spot : site.spots)
                suspects.push_back({spot.position, Text("a point support or point load")});
    for (const Vector2& corner : meshfree::reentrantCorners(outline))
        suspects.push_back({corner, Text("a sharp inner corner or crack tip")});
    for (std::size_t i = 0; i < model.sites.supports.size(); ++i)
        if (isRigid(model.analysisCase.supports[i]))
            for (const Vector2& end : endsOf(model.sites.supports[i], outline))
                suspects.push_back({end, Text("the end of a rigid support")});
    for (const Vector2& corner : meshfree::interfaceCorners(outline))
        suspects.push_back({corner, Text("a corner where the material or thickness changes")});
    return suspects;
}

double meanOverArea(const meshfree::Cloud& cloud, const std::vector<double>& values) {
    double sum = 0;
    double area = 0;
    for (int triangle = 0; triangle < std::ssize(cloud.triangles()); ++triangle) {
        area += cloud.cornersOf(triangle).area();
        sum += cloud.cornersOf(triangle).area() * values[cloud.triangles()[triangle].particles[0]];
    }
    return sum / area;
}

void warnOfSingularPeaks(const PlaneModel& model, const Result& result, Problems& warnings) {
    std::vector<double> stresses;
    stresses.reserve(result.particles.size());
    for (const PointResult& particle : result.particles)
        stresses.push_back(particle.vonMises);
    // A peak that stays near the mean stress misleads nobody, and one below a pascal is rounding.
    const double notable = std::max(std::min(2 * meanOverArea(model.cloud, stresses), result.maxVonMises), 1.0);
    std::vector<std::pair<int, Suspect>> peaks;
    for (const Suspect& suspect : suspectsOf(model)) {
        const auto peak =
            meshfree::findPeakAt(model.cloud, stresses, model.cloud.particles().nearestTo(suspect.position));
        if (peak && stresses[*peak] >= notable) peaks.emplace_back(*peak, suspect);
    }
    std::ranges::stable_sort(peaks, std::greater(), [&](const auto& peak) { return stresses[peak.first]; });
    constexpr std::size_t mostNamed = 4;
    std::vector<Vector2> named;
    for (const auto& [particle, suspect] : peaks) {
        const Vector2 place = suspect.position;
        const auto isBeside = [&](const Vector2& other) {
            return (other - place).norm() < 5 * model.section.tolerance();
        };
        if (std::ranges::any_of(named, isBeside)) continue;
        named.push_back(place);
        if (named.size() > mostNamed) continue;
        warnings.push_back(warning(
            Text("The stress peak of %1 MPa at %2 is singular: at %3 it grows without limit as particles are added.")
                .arg(roughly(stresses[particle] / 1e6))
                .arg(model.placeOf(place))
                .arg(suspect.cause),
            Text("Judge the stress a little way off, not by this peak."), result.particles[particle].element));
    }
    if (named.size() > mostNamed)
        warnings.push_back(
            warning(Text("Lower singular peaks at other corners and supports: %1.").arg(named.size() - mostNamed),
                    Text("Judge the stress a little way off from every sharp corner.")));
}

/// A bearing drawn as a rigid pad also resists turning, which makes a simply supported beam far too stiff.
void warnOfClampingBearings(const PlaneModel& model, const meshfree::Equilibrium& equilibrium, Problems& warnings) {
    for (std::size_t i = 0; model.sites.supports.size() > 1 && i < model.sites.supports.size(); ++i) {
        if (!isRigid(model.analysisCase.supports[i])) continue;
        std::map<int, Vector2> outward;
        for (const meshfree::Link& link : model.linksOf(model.sites.supports[i]))
            outward[link.from] = outward[link.to] =
                meshfree::rightOf(model.cloud.particles().segmentOf(link).along()).normalized();
        double pull = 0;
        double push = 0;
        for (const auto& [particle, normal] : outward) {
            const double force = equilibrium.reactions[particle].dot(normal);
            (force > 0 ? pull : push) += std::abs(force);
        }
        const bool bears = push - pull > 0.05 * equilibrium.applied.norm() && equilibrium.applied.norm() > 0;
        if (bears && pull > 0.1 * push)
            warnings.push_back(warning(Text("%1 clamps the body: it pushes with %2 kN and also pulls with %3 kN.")
                                           .arg(model.sites.supports[i].name)
                                           .arg(roughly(push / 1e3))
                                           .arg(roughly(pull / 1e3)),
                                       Text("If it is a bearing that lets the body turn, give it \"hinged\": true.")));
    }
}

void warnOfResolution(const PlaneModel& model, const PlaneSolution& solution, Problems& warnings) {
    const Text more = Text("Use more particles, and see whether the result changes.");
    if (const auto wall = meshfree::findThinWall(model.cloud, model.section.outline()))
        warnings.push_back(warning(
            Text("The thin wall at %1 has fewer than four particles across it.").arg(model.placeOf(*wall)), more));
    if (solution.error.relative > 0.05) {
        const auto& squares = solution.error.squares;
        const auto worst = static_cast<int>(std::ranges::max_element(squares) - squares.begin());
        warnings.push_back(warning(Text("The estimated error of the stresses is %1%, and is largest at %2.")
                                       .arg(roughly(100 * solution.error.relative))
                                       .arg(model.placeOf(model.cloud.cornersOf(worst).centroid())),
                                   more));
    }
    const std::size_t asked = model.analysisCase.particleCount;
    if (std::abs(static_cast<double>(model.cloud.size()) / static_cast<double>(asked) - 1) > 0.25)
        warnings.push_back(
            warning(Text("The shape took %1 particles, not the %2 asked for.").arg(model.cloud.size()).arg(asked),
                    Text("Ask for more: it has many corners or slender parts.")));
    double volume = 0;
    for (int triangle = 0; triangle < std::ssize(model.sheets); ++triangle)
        volume += model.cloud.cornersOf(triangle).area() * model.sheets[triangle].thickness;
    if (std::abs(volume / model.section.volume() - 1) > 0.005)
        warnings.push_back(warning(Text("The particles stand for %1% of the body's volume.")
                                       .arg(roughly(100 * volume / model.section.volume())),
                                   more));
}

void warnOfLargeDeformation(const PlaneModel& model, const PlaneSolution& solution, Problems& warnings) {
    const auto [strain, rotation] = meshfree::largeDeformationOf(model.cloud, solution.gradients);
    if (strain > 0.02 || rotation > 0.05)
        warnings.push_back(warning(Text("This is a large deformation, with strains of %1% and rotations of %2 rad. The "
                                        "linear result does not hold for it.")
                                       .arg(roughly(100 * strain))
                                       .arg(roughly(rotation)),
                                   Text("Check the loads, the supports and the unit of E.")));
}

} // namespace

Problems cautionsFor(const PlaneModel& model, const PlaneSolution& solution, const Result& result) {
    Problems warnings;
    const double width = model.section.outline().box().sizes().maxCoeff();
    if (!model.analysisCase.plane && model.analysisCase.kind == Kind::PlaneStress &&
        result.largestThickness > 1.5 * width)
        warnings.push_back(
            warning(Text("In the mid-plane of its extrusion the body is %1 m thick but only %2 m wide: this is its "
                         "cross-section.")
                        .arg(roughly(result.largestThickness))
                        .arg(roughly(width)),
                    Text("To bend a beam, give the case its side \"plane\". For a long prism, use plane strain.")));
    warnOfLargeDeformation(model, solution, warnings);
    warnOfClampingBearings(model, solution.equilibrium, warnings);
    warnOfResolution(model, solution, warnings);
    warnOfSingularPeaks(model, result, warnings);
    return warnings;
}

} // namespace soffit::analysis
