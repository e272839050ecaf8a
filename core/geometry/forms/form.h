// The few neutral shapes to which all representation items are translated. They are exact where the file is, in
// metres and radians, and know nothing of IFC.
#pragma once

#include "core/geometry/forms/profile.h"
#include "core/geometry/forms/surface.h"
#include "core/geometry/mesh.h"

namespace soffit::geometry {

struct Extrusion {
    Profile profile;
    /// From the base to the end.
    Vector3 along;
};

struct Revolution {
    Profile profile;
    /// A point on the axis, and a unit vector along it.
    Vector3 origin;
    Vector3 axis;
    double angle = fullTurn;
    /// If it tapers: what the profile has become at the end.
    std::optional<Profile> endProfile;
};

/// A profile carried along a curve, square to it, and mitred at its corners.
struct Sweep {
    Profile profile;
    Curve directrix;
    /// Where the profile's x axis leans at a point of the directrix. Without it, the profile twists as little as it
    /// can.
    std::function<Vector3(const Vector3& point, const Vector3& tangent)> reference;
};

struct PlacedProfile {
    Profile profile;
    /// It may shear, for a mitre or a skew end.
    Transform placement = Transform::Identity();
};

/// Two or more sections, joined by straight lines. They need the same number of regions and holes.
struct Loft {
    std::vector<PlacedProfile> sections;
};

/// The way from one section of a corridor to the next.
struct Reach {
    /// Distances along the alignment. They may be equal, or fall.
    double from = 0;
    double to = 0;
    /// Where the section's x and y lie, at a share of the way from 0 to 1.
    std::function<Transform(double share)> frameAt;
};

/// Sections that travel along an alignment. They change linearly along each reach, and are mitred at corners.
struct Corridor {
    std::vector<Profile> sections;
    /// One fewer than sections.
    std::vector<Reach> reaches;
    /// The distances at which the alignment may not be smooth, rising.
    std::vector<double> joints;
};

/// All below z = 0.
struct HalfSpace {
    /// If there is one: only what lies inside the endless prism on this profile.
    std::optional<PlacedProfile> boundary;
};

/// Curves and points, which are drawn as lines and markers.
struct Wires {
    std::vector<Curve> curves;
    std::vector<Vector3> points;
};

struct Form;

enum class Operation { Union, Intersection, Difference };

/// A difference takes all later operands from the first. With no operands, a union is empty.
struct Boolean {
    Operation operation = Operation::Difference;
    std::vector<Form> operands;
};

/// Forms that lie together without being joined.
struct Group {
    std::vector<Form> members;
};

struct Form {
    /// A Mesh is what the file already gives as flat faces.
    std::variant<Mesh, Extrusion, Revolution, Sweep, Loft, Corridor, Brep, HalfSpace, Boolean, Group, Wires> kind;
    /// To the frame of the representation, or of the boolean or group that holds it.
    Transform placement = Transform::Identity();
    /// The item that it was read from.
    Id source = Id::None;
};

} // namespace soffit::geometry
