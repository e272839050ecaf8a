#include "core/analysis/set_up.h"

#include "core/analysis/bodies.h"
#include "core/analysis/materials.h"
#include "core/geometry/meshing/mesh_edits.h"

#include <utility>

namespace soffit::analysis {
namespace {

/// Around the bodies, along their length, across it and upwards.
struct Crate {
    Eigen::Matrix3d axes;
    Vector3 centre;
    Vector3 sizes;
};

Crate crateOf(const ifc::Document& document, const Case& inSidePlane, const Progress& progress) {
    const Plane& side = *inSidePlane.plane;
    Eigen::Matrix3d axes;
    axes << side.normal.cross(Vector3::UnitZ()), side.normal, Vector3::UnitZ();
    Problems repeatedBySolve;
    Box3 box;
    for (const Body& body : buildBodies(document, elementsOf(document, inSidePlane), {}, repeatedBySolve, progress))
        for (const geometry::Piece& piece : body.pieces)
            for (const Vector3& vertex : geometry::placedMesh(piece, side.origin).vertices)
                box.extend(axes.transpose() * vertex);
    return {axes, side.origin + axes * box.center(), box.sizes()};
}

} // namespace

Vector3 lengthwiseOf(const Workpiece& workpiece) {
    const Eigen::Matrix3d axes = workpiece.axes();
    Box3 box;
    for (const auto& triangle : workpiece.whole().triangles)
        for (const Vector3& corner : triangle)
            box.extend(axes.transpose() * corner);
    int longest = 0;
    box.sizes().maxCoeff(&longest);
    return axes.col(longest);
}

Case blankCase(const ifc::Document& document, const std::vector<Id>& elements, Idealisation idealisation,
               const Progress& progress) {
    Case setup = ownWeightCase(document, elements, Preset::Automatic, idealisation, damage::View::Damaged, progress);
    setup.supports.clear();
    setup.probes.clear();
    setup.gravity.setZero();
    if (idealisation != Idealisation::Plane) return setup;
    const Crate crate = crateOf(document, setup, progress);
    if (crate.sizes.z() < crate.sizes.y() / 2 && crate.sizes.y() > crate.sizes.x() / 2)
        setup.plane = {crate.centre, Vector3::UnitZ()};
    return setup;
}

Plane planeThrough(const ifc::Document& document, const std::vector<Id>& elements, Aspect aspect,
                   const Progress& progress) {
    const Crate crate = crateOf(
        document,
        ownWeightCase(document, elements, Preset::Automatic, Idealisation::Plane, damage::View::Damaged, progress),
        progress);
    return {crate.centre, crate.axes.col(static_cast<int>(aspect))};
}

void changeKind(Case& setup, Kind kind, const std::optional<Plane>& plane) {
    const bool isSolid = kind == Kind::Solid;
    if (isSolid == (std::exchange(setup.kind, kind) == Kind::Solid)) return;
    setup.particleCount = isSolid ? usualSolidParticles : Case().particleCount;
    setup.plane = isSolid ? std::nullopt : plane;
    if (isSolid) setup.method = Method::Subdomain;
    for (Support& support : setup.supports) {
        support.twist.setZero();
        if (!isSolid || !plane) continue;
        int across = 0;
        plane->normal.cwiseAbs().maxCoeff(&across);
        if (support.spring[across] == 0) support.displacement[across] = support.displacement[across].value_or(0);
        if (support.hinged && across != 2) support.twist = plane->normal.cross(Vector3::UnitZ()).normalized();
    }
}

Support supportAt(const Workpiece& workpiece, const BodyPlace& place, SupportPreset preset) {
    const Extent extent = workpiece.extentOf(place);
    Support support{.place = place, .displacement = {0.0, 0.0, 0.0}};
    if (preset == SupportPreset::Fixed) return support;
    support.hinged = !std::holds_alternative<PointPlace>(place);
    const std::optional<Plane> plane = workpiece.plane();
    const Vector3 lengthwise = lengthwiseOf(workpiece);
    if (!plane && support.hinged) support.twist = lengthwise;
    if (preset == SupportPreset::Pinned) return support;

    support.displacement = {};
    int axis = 2;
    if (plane && std::abs(plane->normal.z()) > 0.7 && !extent.marks.empty())
        extent.marks[extent.marks.size() / 2].outward.cwiseAbs().maxCoeff(&axis);
    support.displacement[axis] = 0;
    if (!plane) support.displacement[std::abs(lengthwise.x()) < std::abs(lengthwise.y()) ? 0 : 1] = 0;
    return support;
}

} // namespace soffit::analysis
