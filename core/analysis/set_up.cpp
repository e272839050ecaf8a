#include "core/analysis/set_up.h"

#include "core/analysis/bodies.h"
#include "core/analysis/materials.h"
#include "core/geometry/meshing/mesh_edits.h"

#include <utility>

namespace soffit::analysis {
namespace {

/// Through their middle, if they are less than half as high as they are wide across `side`.
std::optional<Plane> levelPlaneOf(const std::vector<Body>& bodies, const Plane& side) {
    Box2 box;
    for (const Body& body : bodies)
        for (const geometry::Piece& piece : body.pieces)
            for (const Vector3& vertex : geometry::placedMesh(piece, side.origin).vertices)
                box.extend(Vector2(vertex.dot(side.normal), vertex.z()));
    if (box.sizes().y() > box.sizes().x() / 2) return std::nullopt;
    return Plane{side.origin + box.center().y() * Vector3::UnitZ(), Vector3::UnitZ()};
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
    Problems repeatedBySolve;
    const std::vector<Body> bodies =
        buildBodies(document, elementsOf(document, setup), {setup.view}, repeatedBySolve, progress);
    setup.plane = levelPlaneOf(bodies, *setup.plane).value_or(*setup.plane);
    return setup;
}

void changeKind(Case& setup, Kind kind) {
    const bool isSolid = kind == Kind::Solid;
    if (isSolid == (std::exchange(setup.kind, kind) == Kind::Solid)) return;
    setup.particleCount = isSolid ? usualSolidParticles : Case().particleCount;
    setup.plane.reset();
    if (isSolid) setup.method = Method::Subdomain;
    for (Support& support : setup.supports)
        support.twist.setZero();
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
