// The warnings that plane and solid results have in common. Places are in the world frame.
#pragma once

#include "core/analysis/result.h"
#include "core/meshfree/deformation.h"

namespace soffit::analysis {

/// Where elasticity can give an infinite stress.
enum class Singularity { PointForce, LineForce, InnerCorner, SupportEnd, Interface };

struct SingularPeak {
    Vector3 position;
    double stress = 0;
    Id element = Id::None;
    Singularity cause = Singularity::PointForce;
};

/// Names the first few, and counts the rest.
void warnOfPeaks(const std::vector<SingularPeak>& peaks, Problems& warnings);
[[nodiscard]] Problem peakAtSupport(const PointResult& peak, const Text& support);

/// At one particle of a support.
struct Bearing {
    Vector3 reaction;
    Vector3 inward;
};

/// A bearing drawn as a rigid pad also resists turning, which makes a simply supported beam far too stiff.
/// So does a roller on an end face that leans.
void warnOfClamping(const Text& support, const std::vector<Bearing>& bearings, const Vector3& applied, bool isRoller,
                    Problems& warnings);

struct Resolution {
    std::optional<Vector3> thinWall;
    /// Where the estimated error is largest.
    Vector3 worst;
    /// The cells' volume over the bodies'.
    double volumeShare = 0;
};

void warnOfResolution(const Case& analysisCase, const Result& result, const Resolution& resolution, Problems& warnings);
void warnOfLargeDeformation(const meshfree::Deformation& deformation, Problems& warnings);

} // namespace soffit::analysis
