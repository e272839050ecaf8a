#include "core/analysis/plane_cautions.h"

#include "core/analysis/cautions.h"
#include "core/analysis/plane_conditions.h"
#include "core/analysis/wording.h"
#include "core/meshfree/diagnosis.h"

namespace soffit::analysis {
namespace {

struct Suspect {
    Vector2 position;
    Singularity cause;
};

/// The places at which elasticity can give an infinite stress.
std::vector<Suspect> suspectsOf(const PlaneModel& model) {
    const meshfree::Outline& outline = model.section.outline();
    std::vector<Suspect> suspects;
    for (const std::vector<Site>* sites : {&model.sites.supports, &model.sites.loads})
        for (const Site& site : *sites)
            for (const Spot& spot : site.spots)
                suspects.push_back({spot.position, Singularity::PointForce});
    for (const Vector2& corner : meshfree::reentrantCorners(outline))
        suspects.push_back({corner, Singularity::InnerCorner});
    for (std::size_t i = 0; i < model.sites.supports.size(); ++i)
        if (isRigid(model.analysisCase.supports[i]))
            for (const Vector2& end : endsOf(model.sites.supports[i], outline))
                suspects.push_back({end, Singularity::SupportEnd});
    for (const Vector2& corner : meshfree::interfaceCorners(outline))
        suspects.push_back({corner, Singularity::Interface});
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
    std::vector<SingularPeak> named;
    for (const auto& [particle, suspect] : peaks) {
        const Vector3 place = model.section.frame().worldPoint(suspect.position);
        const auto isBeside = [&](const SingularPeak& other) {
            return (other.position - place).norm() < 5 * model.section.tolerance();
        };
        if (std::ranges::none_of(named, isBeside))
            named.push_back({place, stresses[particle], result.particles[particle].element, suspect.cause});
    }
    warnOfPeaks(named, warnings);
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
        warnings.push_back(peakAtSupport(*peak, model.sites.supports[i].name));
    }
}

void warnIfClamped(const PlaneModel& model, const Site& site, const meshfree::Equilibrium& equilibrium, bool isRoller,
                   Problems& warnings) {
    std::map<int, Vector2> inward;
    for (const meshfree::Link& link : model.linksOf(site))
        inward[link.from] = inward[link.to] =
            -meshfree::rightOf(model.cloud.particles().segmentOf(link).along()).normalized();
    const PlaneFrame& frame = model.section.frame();
    std::vector<Bearing> bearings;
    bearings.reserve(inward.size());
    for (const auto& [particle, normal] : inward)
        bearings.push_back({frame.worldVector(equilibrium.reactions[particle]), frame.worldVector(normal)});
    warnOfClamping(site.name, bearings, frame.worldVector(equilibrium.applied), isRoller, warnings);
}

void warnOfClampingBearings(const PlaneModel& model, const meshfree::Equilibrium& equilibrium, Problems& warnings) {
    for (std::size_t i = 0; model.sites.supports.size() > 1 && i < model.sites.supports.size(); ++i) {
        const Support& support = model.analysisCase.supports[i];
        int heldAxes = 0;
        for (int axis = 0; axis < 3; ++axis)
            heldAxes += int(support.displacement[axis] && actsInPlane(model.section.frame(), axis));
        if (isRigid(support)) warnIfClamped(model, model.sites.supports[i], equilibrium, heldAxes == 1, warnings);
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

Resolution resolutionOf(const PlaneModel& model, const PlaneSolution& solution) {
    const PlaneFrame& frame = model.section.frame();
    Resolution resolution{.worst = frame.worldPoint(model.cloud.position(solution.error.worst))};
    if (const auto wall = meshfree::findThinWall(model.cloud, model.section.outline()))
        resolution.thinWall = frame.worldPoint(*wall);
    for (int triangle = 0; triangle < std::ssize(model.sheets); ++triangle)
        resolution.volumeShare +=
            model.cloud.cornersOf(triangle).area() * model.sheets[triangle].thickness / model.section.volume();
    return resolution;
}

/// Collocation at points conserves no force: some leaks away at each sharp inner corner and each end of a support.
void warnOfLeaks(const PlaneModel& model, const PlaneSolution& solution, Problems& warnings) {
    const Text remedy = Text("Solve with the subdomain method, which conserves force.");
    const meshfree::Equilibrium& found = solution.equilibrium;
    double carried = 0;
    for (const Vector2& reaction : found.reactions)
        carried += reaction.norm() / 2;
    // Loads that balance each other, or a prescribed displacement, have no total to compare with.
    const double scale = found.applied.norm() > 0.01 * carried ? found.applied.norm() : carried;
    const double miss = (found.applied + found.reaction).norm();
    if (miss > 0.01 * scale && miss > 1e-3)
        warnings.push_back(warning(Text("With the point method, the reactions miss the loads by %1% (%2 kN).")
                                       .arg(roughly(100 * miss / scale))
                                       .arg(roughly(miss / 1e3)),
                                   remedy));
    const std::vector<Suspect> suspects = suspectsOf(model);
    const auto corner = std::ranges::find(suspects, Singularity::InnerCorner, &Suspect::cause);
    if (corner != suspects.end())
        warnings.push_back(warning(Text("The point method loses load at sharp inner corners such as %1, so its "
                                        "displacements and stresses may be far off everywhere.")
                                       .arg(model.placeOf(corner->position)),
                                   remedy));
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
    if (model.analysisCase.method == Method::Point) warnOfLeaks(model, solution, warnings);
    warnOfLargeDeformation(meshfree::largeDeformationOf(model.cloud, solution.gradients), warnings);
    warnOfClampingBearings(model, solution.equilibrium, warnings);
    warnOfResolution(model.analysisCase, result, resolutionOf(model, solution), warnings);
    warnOfSingularPeaks(model, result, warnings);
    warnOfPeakAtSupport(model, result, warnings);
    return warnings;
}

} // namespace soffit::analysis
