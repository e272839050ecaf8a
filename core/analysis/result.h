// What a solve finds. Numbers are SI, in the IFC world frame.
#pragma once

#include "core/analysis/case.h"

namespace soffit::analysis {

/// xx, yy, zz, xy, yz, xz. Tension is positive.
using Stress = Eigen::Matrix<double, 6, 1>;

/// At a particle or a probe.
struct PointResult {
    Vector3 position = Vector3::Zero();
    Vector3 displacement = Vector3::Zero();
    Stress stress = Stress::Zero();
    double vonMises = 0;
    /// Where materials or thicknesses meet, the stress and these two are those of the more stressed side.
    Id element = Id::None;
    /// Zero in a solid.
    double thickness = 0;
    /// In the order of the stress. The shear strains are the tensor's: half of the engineering ones.
    Stress strain = Stress::Zero();
    /// The greatest first.
    Vector3 principalStresses = Vector3::Zero();
    /// The estimated error of the stress. A probe has that of the nearest particle.
    double stressError = 0;
    /// At a particle on a boundary or an interface, the outward normal of `element`. Zero elsewhere.
    Vector3 normal = Vector3::Zero();
    Role role = Role::Inner;

    /// Takes them, unless the stress that it has is greater. Returns whether it did.
    bool takeIfMoreStressed(const Eigen::Matrix3d& strainTensor, const Eigen::Matrix3d& stressTensor);
};

/// What became of the points of the user's cloud.
struct CloudCounts {
    std::size_t inside = 0;
    std::size_t boundary = 0;
    std::size_t outside = 0;
    /// Of the first two, those that all but coincide with an earlier one, and get no particle of their own.
    std::size_t repeated = 0;
};

/// Where a support or a load acts, for drawing its symbols.
struct Mark {
    enum class Kind { Held, Spring, Load };
    Kind kind = Kind::Held;
    /// Among the case's supports, or among its loads.
    std::size_t index = 0;
    /// A point place has one mark; others have up to nine for each direction, evenly spread.
    Vector3 position = Vector3::Zero();
    /// A unit vector: the axis that is held, or the way that the load pushes.
    Vector3 direction = Vector3::Zero();
    /// The body's outward normal there. Zero inside the body.
    Vector3 outward = Vector3::Zero();
};

/// What the loads put on a particle, in N.
struct ParticleForce {
    std::size_t particle = 0;
    Vector3 force = Vector3::Zero();

    bool operator==(const ParticleForce&) const = default;
};

struct StageTime {
    std::string stage;
    double seconds = 0;
};

struct Result {
    Kind kind = Kind::PlaneStress;
    std::vector<PointResult> particles;
    /// In the case's order.
    std::vector<PointResult> probes;
    /// These three are for a plane case. The particles lie in the plane, whose normal is a unit vector.
    Plane plane;
    double largestThickness = 0;
    /// The least and the greatest distance of the material from the plane, along its normal.
    std::array<double, 2> reach{};
    /// The values on the other sides of particles at which materials or thicknesses meet.
    std::vector<PointResult> sides;
    /// Three nodes for each triangle of a plane body, or of the outside of a solid, anticlockwise.
    std::vector<std::uint32_t> surface;
    /// Four nodes for each tetrahedron of a solid.
    std::vector<std::uint32_t> tetrahedra;
    /// Gravity has none.
    std::vector<Mark> marks;
    /// Without gravity.
    std::vector<ParticleForce> forces;
    /// Total forces.
    Vector3 applied = Vector3::Zero();
    Vector3 reaction = Vector3::Zero();
    double maxVonMises = 0;
    /// The error of the stresses over the whole body, in the energy norm, as a share of the stresses themselves.
    double errorEstimate = 0;
    /// A solid with walls thinner than the spacing is solved by the weighted balance, not by that of the cells alone.
    bool isWeighted = false;
    std::optional<CloudCounts> cloud;
    Problems warnings;
    std::vector<StageTime> seconds;

    /// The nodes are the particles, followed by the sides.
    [[nodiscard]] std::size_t nodeCount() const { return particles.size() + sides.size(); }
    [[nodiscard]] const PointResult& node(std::size_t index) const {
        return index < particles.size() ? particles[index] : sides[index - particles.size()];
    }
};

} // namespace soffit::analysis
