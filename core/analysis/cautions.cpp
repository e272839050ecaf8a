#include "core/analysis/cautions.h"

#include "core/analysis/plane_conditions.h"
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

/// Any support may pinch the body, most of all where the thickness runs out to nothing at a skew end.
void warnOfPeakAtSupport(const PlaneModel& model, const Result& result, Problems& warnings) {
    const auto peak = std::ranges::max_element(result.particles, {}, &PointResult::vonMises);
    std::vector<int> near{static_cast<int>(peak - result.particles.begin())};
    model.cloud.addRing(near, 0, std::nullopt);
    const auto touchesPeak = [&](const meshfree::Link& link) { return std::ranges::count(near, link.from) != 0; };
    for (std::size_t i = 0; i < model.sites.supports.size(); ++i) {
        if (!model.analysisCase.supports[i].hinged ||
            std::ranges::none_of(model.linksOf(model.sites.supports[i]), touchesPeak))
            continue;
        warnings.push_back(
            warning(Text("The largest stress, %1 MPa at %2, comes from the way that %3 bears on the body.")
                        .arg(roughly(peak->vonMises / 1e6))
                        .arg(coordinatesOf(peak->position))
                        .arg(model.sites.supports[i].name),
                    Text("Judge the stress a little way off, or give the bearing its true place and size.")));
    }
}

/// A bearing drawn as a rigid pad also resists turning, which makes a simply supported beam far too stiff.
/// So does a roller on an end face that leans.
void warnOfClamping(const PlaneModel& model, const Site& site, const meshfree::Equilibrium& equilibrium, bool isRoller,
                    Problems& warnings) {
    std::map<int, Vector2> inward;
    for (const meshfree::Link& link : model.linksOf(site))
        inward[link.from] = inward[link.to] =
            -meshfree::rightOf(model.cloud.particles().segmentOf(link).along()).normalized();
    double pull = 0;
    double push = 0;
    for (const auto& [particle, normal] : inward) {
        const Vector2& reaction = equilibrium.reactions[particle];
        const bool hangs = isRoller && std::abs(reaction.normalized().dot(normal)) < 0.7;
        const double force = reaction.dot(hangs ? Vector2(-equilibrium.applied.normalized()) : normal);
        (force > 0 ? push : pull) += std::abs(force);
    }
    const bool bears = push - pull > 0.05 * equilibrium.applied.norm() && equilibrium.applied.norm() > 0;
    if (bears && pull > 0.1 * push)
        warnings.push_back(warning(Text("%1 clamps the body: it pushes with %2 kN and also pulls with %3 kN.")
                                       .arg(site.name)
                                       .arg(roughly(push / 1e3))
                                       .arg(roughly(pull / 1e3)),
                                   Text("If it is a bearing that lets the body turn, give it \"hinged\": true.")));
}

void warnOfClampingBearings(const PlaneModel& model, const meshfree::Equilibrium& equilibrium, Problems& warnings) {
    for (std::size_t i = 0; model.sites.supports.size() > 1 && i < model.sites.supports.size(); ++i) {
        const Support& support = model.analysisCase.supports[i];
        int heldAxes = 0;
        for (int axis = 0; axis < 3; ++axis)
            heldAxes += int(support.displacement[axis] && actsInPlane(model.section.frame(), axis));
        if (isRigid(support)) warnOfClamping(model, model.sites.supports[i], equilibrium, heldAxes == 1, warnings);
    }
}

/// A body that is curved in plan, or lies askew to the plane, twists and bends sideways under loads in the plane.
void warnOfWandering(const PlaneModel& model, Problems& warnings) {
    constexpr int slices = 8;
    const Box2 box = model.section.outline().box();
    const int along = box.sizes().x() >= box.sizes().y() ? 0 : 1;
    std::array<double, slices> volumes{};
    std::array<double, slices> moments{};
    for (int triangle = 0; triangle < std::ssize(model.sheets);
         triangle += 1 + static_cast<int>(model.sheets.size() / 20'000)) {
        const meshfree::Corners corners = model.cloud.cornersOf(triangle);
        const std::optional<double> depth = model.section.projection().centreDepthAt(corners.centroid());
        if (!depth) continue;
        const double share = (corners.centroid() - box.min())[along] / box.sizes()[along];
        const int slice = std::clamp(static_cast<int>(slices * share), 0, slices - 1);
        volumes[slice] += corners.area() * model.sheets[triangle].thickness;
        moments[slice] += corners.area() * model.sheets[triangle].thickness * *depth;
    }
    Eigen::AlignedBox1d centres;
    for (int slice = 0; slice < slices; ++slice)
        if (volumes[slice] > 0) centres.extend(Eigen::Matrix<double, 1, 1>(moments[slice] / volumes[slice]));
    const auto [least, greatest] = model.section.projection().reach();
    if (centres.sizes()[0] > 0.2 * (greatest - least))
        warnings.push_back(
            warning(Text("The body's middle moves by %1 m across the plane along its length. The twisting and sideways "
                         "bending that this brings are left out.")
                        .arg(roughly(centres.sizes()[0])),
                    Text("Check the plane's normal. For a curved or skew body, take the result as a rough guide.")));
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
    warnOfWandering(model, warnings);
    warnOfLargeDeformation(model, solution, warnings);
    warnOfClampingBearings(model, solution.equilibrium, warnings);
    warnOfResolution(model, solution, warnings);
    warnOfSingularPeaks(model, result, warnings);
    warnOfPeakAtSupport(model, result, warnings);
    return warnings;
}

} // namespace soffit::analysis
