#include "core/analysis/cautions.h"

#include "core/analysis/wording.h"

namespace soffit::analysis {
namespace {

Text nameOf(Singularity cause) {
    switch (cause) {
    case Singularity::PointForce: return Text("a point support or point load");
    case Singularity::LineForce: return Text("a support or load along a line");
    case Singularity::InnerCorner: return Text("a sharp inner corner or crack tip");
    case Singularity::SupportEnd: return Text("the end of a rigid support");
    case Singularity::Interface: break;
    }
    return Text("a corner where the material or thickness changes");
}

} // namespace

void warnOfPeaks(const std::vector<SingularPeak>& peaks, Problems& warnings) {
    constexpr std::size_t mostNamed = 4;
    for (const SingularPeak& peak : peaks | std::views::take(mostNamed))
        warnings.push_back(warning(
            Text("The stress peak of %1 MPa at %2 is singular: at %3 it grows without limit as particles are added.")
                .arg(roughly(peak.stress / 1e6))
                .arg(coordinatesOf(peak.position))
                .arg(nameOf(peak.cause)),
            Text("Judge the stress a little way off, not by this peak."), peak.element));
    if (peaks.size() > mostNamed)
        warnings.push_back(
            warning(Text("Lower singular peaks at other corners and supports: %1.").arg(peaks.size() - mostNamed),
                    Text("Judge the stress a little way off from every sharp corner.")));
}

Problem peakAtSupport(const PointResult& peak, const Text& support) {
    return warning(Text("The largest stress, %1 MPa at %2, comes from the way that %3 bears on the body.")
                       .arg(roughly(peak.vonMises / 1e6))
                       .arg(coordinatesOf(peak.position))
                       .arg(support),
                   Text("Judge the stress a little way off, or give the bearing its true place and size."));
}

void warnOfClamping(const Text& support, const std::vector<Bearing>& bearings, const Vector3& applied, bool isRoller,
                    Problems& warnings) {
    double pull = 0;
    double push = 0;
    for (const auto& [reaction, inward] : bearings) {
        const bool hangs = isRoller && std::abs(reaction.normalized().dot(inward)) < 0.7;
        const double force = reaction.dot(hangs ? Vector3(-applied.normalized()) : inward);
        (force > 0 ? push : pull) += std::abs(force);
    }
    const bool bears = push - pull > 0.05 * applied.norm() && applied.norm() > 0;
    if (bears && pull > 0.1 * push)
        warnings.push_back(warning(Text("%1 clamps the body: it pushes with %2 kN and also pulls with %3 kN.")
                                       .arg(support)
                                       .arg(roughly(push / 1e3))
                                       .arg(roughly(pull / 1e3)),
                                   Text("If it is a bearing that lets the body turn, give it \"hinged\": true.")));
}

void warnOfResolution(const Case& analysisCase, const Result& result, const Resolution& resolution,
                      Problems& warnings) {
    const Text more = Text("Use more particles, and see whether the result changes.");
    if (resolution.thinWall)
        warnings.push_back(warning(Text("The thin wall at %1 has fewer than four particles across it.")
                                       .arg(coordinatesOf(*resolution.thinWall)),
                                   more));
    if (result.errorEstimate > 0.05)
        warnings.push_back(warning(Text("The estimated error of the stresses is %1%, and is largest at %2.")
                                       .arg(roughly(100 * result.errorEstimate))
                                       .arg(coordinatesOf(resolution.worst)),
                                   more));
    const std::size_t count = result.particles.size();
    const std::size_t asked = analysisCase.particleCount;
    if (!analysisCase.cloud && !analysisCase.particles &&
        std::abs(static_cast<double>(count) / static_cast<double>(asked) - 1) > 0.25)
        warnings.push_back(warning(Text("The shape took %1 particles, not the %2 asked for.").arg(count).arg(asked),
                                   Text("Ask for more: it has many corners or slender parts.")));
    if (std::abs(resolution.volumeShare - 1) > 0.005)
        warnings.push_back(warning(Text("The particles stand for %1% of the body's volume.")
                                       .arg(fmt::format("{:.1f}", 100 * resolution.volumeShare)),
                                   more));
}

void warnOfLargeDeformation(const meshfree::Deformation& deformation, Problems& warnings) {
    if (deformation.strain > 0.02 || deformation.rotation > 0.05)
        warnings.push_back(warning(Text("This is a large deformation, with strains of %1% and rotations of %2 rad. The "
                                        "linear result does not hold for it.")
                                       .arg(roughly(100 * deformation.strain))
                                       .arg(roughly(deformation.rotation)),
                                   Text("Check the loads, the supports and the unit of E.")));
}

} // namespace soffit::analysis
