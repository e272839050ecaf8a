#include "core/analysis/solid/solid_model.h"

#include "core/analysis/face_warnings.h"
#include "core/meshfree/solid/solid_diagnosis.h"

namespace soffit::analysis {
namespace {

/// From one boundary triangle up to the corners of its face, which runs on over bodies that are flush with it.
std::vector<int> faceAround(const SolidModel& model, int start) {
    std::vector<int> face{start};
    std::set<int> found{start};
    for (std::size_t i = 0; i < face.size(); ++i) {
        const int own = face[i];
        const std::array<int, 3>& corners = model.cloud.boundary()[own].particles;
        for (int side = 0; side < 3; ++side) {
            for (const int other : model.boundaryAt[corners[side]]) {
                if (std::ranges::count(model.cloud.boundary()[other].particles, corners[(side + 1) % 3]) == 0) continue;
                const bool runsOn =
                    model.patchOf(own).body == model.patchOf(other).body
                        ? model.patchOf(own).face == model.patchOf(other).face
                        : model.normalAt(corners[side], own).dot(model.normalAt(corners[side], other)) > 0.999;
                if (runsOn && found.insert(other).second) face.push_back(other);
            }
        }
    }
    return face;
}

int nearestTriangleOf(const SolidModel& model, int face, const Vector3& point) {
    int nearest = 0;
    double least = HUGE_VAL;
    for (int i = 0; i < std::ssize(model.cloud.boundary()); ++i) {
        if (model.patchOf(i).face != face) continue;
        const double distance = (model.cloud.cornersOf(model.cloud.boundary()[i]).nearestTo(point) - point).norm();
        if (distance >= least) continue;
        least = distance;
        nearest = i;
    }
    return nearest;
}

std::vector<int> remainsOf(const SolidModel& model, const SolidPlace& place) {
    std::vector<int> triangles;
    for (int i = 0; i < std::ssize(model.cloud.boundary()); ++i)
        if (place.remains.faces.contains(model.patchOf(i).face)) triangles.push_back(i);
    return triangles;
}

std::vector<int> faceNear(const SolidModel& model, const SolidPlace& named, Problems& warnings) {
    const Vector3& point = *named.nearFace;
    const Text& name = named.name;
    if (named.remains.isPointLost) warnings.push_back(noteOfPointInDefect(name));
    const meshfree::Surface& surface = model.geometry.surface();
    std::set<int> candidates;
    for (int i = 0; i < std::ssize(model.cloud.boundary()); ++i)
        candidates.insert(model.patchOf(i).face);
    if (named.isWhole) candidates = named.remains.faces;
    const auto isCandidate = [&](int triangle) { return candidates.contains(faceOf(surface, triangle)); };
    meshfree::Foot foot = *surface.nearest(point, HUGE_VAL, isCandidate);
    if (named.isWhole) foot.distance = named.remains.distance;
    const double size = surface.box().diagonal().norm();
    const Text place = model.geometry.placeOf(foot.position);
    if (foot.distance > size / 2)
        throw Refusal(
            {}, Text("%1 touches nothing: its point is %2 m from the body.").arg(name).arg(roughly(foot.distance)),
            Text("Give a point on the face, in metres. The nearest is %1.").arg(place));
    if (missesItsFace(foot.distance, size, surface.bodyAt(point) != meshfree::outside))
        warnings.push_back(
            warning(Text("%1 names a point %2 m from the body's surface, and acts on the face through %3.")
                        .arg(name)
                        .arg(roughly(foot.distance))
                        .arg(place),
                    Text("If you meant another face, give a point on it.")));
    if (named.isWhole) return remainsOf(model, named);
    std::vector<int> face = faceAround(model, nearestTriangleOf(model, faceOf(surface, foot.triangle), foot.position));
    for (const int triangle : face)
        candidates.erase(model.patchOf(triangle).face);
    if (surface.nearest(point, foot.distance + 1e-6, isCandidate))
        throw Refusal({}, Text("%1 names a point that is equally near to two faces.").arg(name),
                      Text("Give a point in the middle of the face, or use \"point\" for a corner."));
    if (std::ranges::any_of(named.remains.faces, [&](int left) { return candidates.contains(left); }))
        warnings.push_back(warningOfDividedFace(name));
    return face;
}

SolidSite siteOf(const SolidModel& model, const SolidPlace& place, Problems& warnings) {
    const meshfree::SolidCloud& cloud = model.cloud;
    SolidSite site{place.name, {}, !place.lines.empty()};
    if (place.nearFace) site.triangles = faceNear(model, place, warnings);
    for (int i = 0; i < std::ssize(cloud.boundary()); ++i)
        if (place.patches.contains(cloud.boundary()[i].patch)) site.triangles.push_back(i);
    for (const int triangle : site.triangles)
        for (const int particle : cloud.boundary()[triangle].particles)
            site.weights[particle] += cloud.cornersOf(cloud.boundary()[triangle]).areaVector().norm() / 3;
    const auto isOnLine = [&](int particle) {
        return std::ranges::any_of(place.lines, [&](const meshfree::Chord& line) {
            return line.distanceTo(cloud.position(particle)) < model.geometry.surface().bondGap(false);
        });
    };
    for (const auto& [from, to] : cloud.links())
        if (isOnLine(from) && isOnLine(to)) site.links.emplace_back(from, to);
    for (const auto& [from, to] : site.links)
        for (const int particle : {from, to})
            site.weights[particle] += (cloud.position(to) - cloud.position(from)).norm() / 2;
    for (const meshfree::GivenPoint& point : place.points)
        site.weights[cloud.nearestTo(point.position)] = 1;
    if (site.weights.empty())
        throw Refusal({}, Text("%1 touches nothing: other bodies cover what is in its box.").arg(place.name),
                      Text("Let the box reach the outer surface."));
    return site;
}

} // namespace

SolidModel::SolidModel(const Case& solvedCase, SolidCells cells, const std::vector<Material>& materials,
                       Problems& warnings)
    : SolidCells(std::move(cells)), analysisCase(solvedCase),
      isReentrant(meshfree::findReentrantParticles(cloud, geometry.surface())) {
    for (int body = 0; body < std::ssize(materials); ++body) {
        if (std::ranges::count(cloud.nodes(), body, &meshfree::Node::body) == 0)
            throw Refusal({}, Text("The particles enclose nothing of %1.").arg(geometry.bodies()[body].label),
                          Text("Use more particles, or leave that element out."));
        substances.emplace_back(materials[body].youngsModulus, materials[body].poissonsRatio,
                                materials[body].density * geometry.frame().localVector(analysisCase.gravity));
    }
    for (const SolidPlace& place : geometry.places())
        (supports.size() < analysisCase.supports.size() ? supports : loads).push_back(siteOf(*this, place, warnings));
}

} // namespace soffit::analysis
