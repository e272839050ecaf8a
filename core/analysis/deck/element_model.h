// A case as quadratic finite elements, before it is put into words. Numbers are SI, in the deck's frame.
#pragma once

#include "core/analysis/materials.h"
#include "core/meshfree/restraints.h"

#include <span>

namespace soffit::analysis::deck {

/// The corners between which the further nodes of a tetrahedron lie. A triangle has the first three, a line the first.
constexpr std::array<std::array<int, 2>, 6> edgesOfElement{{{0, 1}, {1, 2}, {0, 2}, {0, 3}, {1, 3}, {2, 3}}};

/// The corners, then the middles of the edges.
using Element = std::vector<int>;

/// Elements of one body, and in a plane of one thickness.
struct Group {
    int body = 0;
    double thickness = 0;

    auto operator<=>(const Group&) const = default;
};

/// Acts on the travel sum_i lever_i . u_i: prescribes it, or else resists it as a spring.
struct Tie {
    std::map<int, Vector3> levers;
    std::optional<double> travel;
    double stiffness = 0;
};

struct ElementModel {
    [[nodiscard]] bool isSolid() const { return kind == Kind::Solid; }
    [[nodiscard]] Vector3 pointOf(const Vector3& world) const { return axes.transpose() * (world - origin); }
    /// In a plane, its shadow there.
    [[nodiscard]] Vector3 vectorOf(const Vector3& world) const;
    /// The node in the middle of an edge, which it adds if there is none.
    int middleOf(int from, int to);
    /// From the corners of a point, a line, a triangle or a tetrahedron.
    Element quadratic(std::span<const int> corners);
    /// Moves middles onto the curves for which their edges stand, but for those that would distort an element.
    void curve(const std::map<int, Vector3>& truePositions);

    Kind kind = Kind::Solid;
    /// A point p of the deck is origin + axes p in the world.
    Vector3 origin = Vector3::Zero();
    Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
    std::vector<Vector3> nodes;
    std::unordered_map<std::uint64_t, int> middles;
    std::map<Group, std::vector<Element>> elements;
    /// These two are by body.
    std::vector<std::string> labels;
    std::vector<Material> materials;
    /// These two are by node.
    std::map<int, meshfree::RestraintIn<3>> restraints;
    std::map<int, Vector3> forces;
    std::vector<Tie> ties;
    Vector3 gravity = Vector3::Zero();
    std::vector<Vector3> probes;
    Problems warnings;
};

/// The world's origin, unless a body at this point is so far from it that the programs' digits would not do.
[[nodiscard]] Vector3 originFor(const Vector3& point);

} // namespace soffit::analysis::deck
