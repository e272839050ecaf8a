#include "core/analysis/solid/solid_lost_areas.h"

namespace soffit::analysis {
namespace {

using meshfree::Foot;
using meshfree::Surface;
using FootFinder = std::function<std::optional<Foot>(const Vector3&)>;

/// Finds the nearest point of the place as it was. Empty if the place is a defect's own face.
FootFinder formerPlaceOf(const SolidGeometry& geometry, const BodyPlace& place, const Text& name) {
    const Surface& intact = *geometry.intact();
    if (const auto* face = std::get_if<FacePlace>(&place)) {
        const Vector3 near = geometry.frame().localPoint(face->near);
        if (geometry.remainsOfFace(near, name).faces.empty()) return {};
        return [&intact, faces = facesFlushWith(intact, faceOf(intact, nearestOpen(intact, near).triangle))](
                   const Vector3& point) {
            return intact.nearest(point, HUGE_VAL,
                                  [&](int triangle) { return faces.contains(faceOf(intact, triangle)); });
        };
    }
    return [&intact, turned = geometry.turnedBoxOf(std::get<BoxPlace>(place)),
            slack = geometry.tolerance()](const Vector3& point) {
        return intact.nearest(point, HUGE_VAL, [&](int triangle) {
            return turned.box.exteriorDistance(
                       Vector3(turned.axes * intact.skin().cornersOf(triangle).nearestTo(point))) <= slack;
        });
    };
}

std::vector<bool> findDefectPatches(const Surface& damaged, const Surface& intact) {
    std::vector<bool> isDefect;
    for (const meshfree::Patch& patch : damaged.patches())
        isDefect.push_back(std::ranges::any_of(patch.triangles, [&](int triangle) {
            return !intact.nearest(damaged.skin().cornersOf(triangle).centroid(), intact.bondGap(true));
        }));
    return isDefect;
}

} // namespace

std::vector<LostFace> lostAreasOf(const SolidModel& model, const BodyPlace& place, const SolidSite& site) {
    if (!isAsIntact(place) || model.geometry.intact() == nullptr || site.triangles.empty()) return {};
    const FootFinder footOf = formerPlaceOf(model.geometry, place, site.name);
    if (!footOf) return {};
    const Surface& damaged = model.geometry.surface();
    const std::vector<bool> isDefect = findDefectPatches(damaged, *model.geometry.intact());
    const std::set<int> loaded(site.triangles.begin(), site.triangles.end());
    std::vector<LostFace> lost;
    for (int i = 0; i < std::ssize(model.cloud.boundary()); ++i) {
        if (!isDefect[model.cloud.boundary()[i].patch] || loaded.contains(i)) continue;
        const meshfree::TriangleCorners corners = model.cloud.cornersOf(model.cloud.boundary()[i]);
        const std::optional<Foot> foot = footOf(corners.centroid());
        if (!foot) continue;
        const Vector3 normal = model.geometry.intact()->normalOf(foot->triangle);
        const Vector3 offset = foot->position - corners.centroid();
        const double shadow = corners.areaVector().dot(normal);
        const auto overhangs = [&](int triangle) { return damaged.normalOf(triangle).dot(normal) < -0.01; };
        if (shadow > 0 && offset.dot(normal) > 0.999 * offset.norm() &&
            !damaged.firstCrossing({corners.centroid(), foot->position}, overhangs))
            lost.push_back({i, shadow * normal});
    }
    return lost;
}

} // namespace soffit::analysis
