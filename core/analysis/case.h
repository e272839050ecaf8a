// What to solve: bodies, supports, loads and probes. Numbers are SI, in the IFC world frame.
#pragma once

#include "core/base/vectors.h"
#include "core/damage/views.h"
#include "core/ifc/materials.h"

#include <array>
#include <filesystem>
#include <map>
#include <variant>

namespace soffit::analysis {

enum class Kind { PlaneStress, PlaneStrain, Solid };
enum class Method { Subdomain, Point };

struct Plane {
    Vector3 origin = Vector3::Zero();
    Vector3 normal = Vector3::UnitZ();
};

/// The whole smooth face nearest to a point, up to its corners.
struct FacePlace {
    Vector3 near;
    /// All that is left of the intact body's face counts, and a load reaches into the defects in it.
    bool asIntact = false;
};

/// The boundary inside a closed box, which may be flat.
struct BoxPlace {
    Box3 box;
    /// Turns the box about its centre, for bodies that lie askew to the world's axes.
    Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
    /// A load reaches into the defects in what the box held of the intact body.
    bool asIntact = false;
};

/// One particle, placed there.
struct PointPlace {
    Vector3 point;
};

using BodyPlace = std::variant<FacePlace, BoxPlace, PointPlace>;

[[nodiscard]] bool isAsIntact(const BodyPlace& place);
/// A point stays as it is.
[[nodiscard]] BodyPlace asIntact(BodyPlace place, bool isWanted = true);

struct Support {
    BodyPlace place;
    /// Along the world's x, y and z: zero where it is fixed, and empty where it is free.
    std::array<std::optional<double>, 3> displacement;
    /// Along the world's x, y and z, in N/m for the whole place.
    Vector3 spring = Vector3::Zero();
    /// Holds only the mean displacement of the place, which stays free to turn, as on a bearing.
    bool hinged = false;
    /// In a solid, holds the place's mean turn about this direction, as a fork bearing does. Zero leaves it free.
    Vector3 twist = Vector3::Zero();
};

struct Load {
    BodyPlace place;
    Vector3 traction = Vector3::Zero();
    /// Positive pushes on the body.
    double pressure = 0;
    /// A total, spread evenly over the place's area.
    Vector3 force = Vector3::Zero();
};

constexpr std::size_t fewestParticles = 100;
constexpr std::size_t mostParticles = 500'000;
constexpr std::size_t mostSolidParticles = 150'000;
constexpr std::size_t usualSolidParticles = 15'000;

/// The user's own particles, in the world frame.
struct CloudFile {
    std::filesystem::path path;
    /// In metres. It goes before a unit in the file's header, and with neither the unit is the metre.
    std::optional<double> unit;
};

enum class Role : std::uint8_t { Inner, Boundary, Interface };

struct Particle {
    Vector3 position = Vector3::Zero();
    /// Outward from `element`. Zero inside.
    Vector3 normal = Vector3::Zero();
    Id element = Id::None;
    Role role = Role::Inner;

    bool operator==(const Particle&) const = default;
};

using Particles = std::vector<Particle>;

struct Case {
    /// The file that it was read from, if any, for messages.
    std::string file;
    /// GlobalIds or Names. Where they touch they are bonded.
    std::vector<std::string> elements;
    Kind kind = Kind::PlaneStress;
    /// By default the mid-plane of the extrusion.
    std::optional<Plane> plane;
    damage::View view = damage::View::Damaged;
    /// The damage is taken as it was on this day.
    Date date = latestDate;
    Method method = Method::Subdomain;
    std::size_t particleCount = 6000;
    std::uint64_t seed = 1;
    /// Takes the place of the count.
    std::optional<CloudFile> cloud;
    /// Those that the case keeps, hand edits included. They take the place of the count and the cloud.
    std::shared_ptr<const Particles> particles;
    /// By GlobalId or Name. A value given here goes before the model's.
    std::map<std::string, ifc::MaterialValues> materials;
    std::vector<Support> supports;
    std::vector<Load> loads;
    Vector3 gravity = Vector3::Zero();
    std::vector<Vector3> probes;
};

/// Whether the support holds each of its particles, which makes the stress at its ends singular.
[[nodiscard]] inline bool isRigid(const Support& support) {
    return !support.hinged && std::ranges::any_of(support.displacement, &std::optional<double>::has_value);
}

/// Reads a .case.json. Refuses an unknown key, or a value of the wrong kind, and names it.
[[nodiscard]] Case readCase(const std::filesystem::path& path);

} // namespace soffit::analysis
