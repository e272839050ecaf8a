#include "core/analysis/solid/solid_faces.h"

#include "core/analysis/face_warnings.h"

namespace soffit::analysis {

using meshfree::Foot;
using meshfree::Surface;

namespace {

bool hasOneBody(const Surface& surface) {
    return std::ranges::all_of(surface.patches(), [](const meshfree::Patch& patch) { return patch.body == 0; });
}

} // namespace

bool isOpen(const Surface& surface, const Vector3& point, int triangle) {
    const int beyond = surface.bodyAt(point + 2 * surface.bondGap(true) * surface.normalOf(triangle));
    return beyond == meshfree::outside || beyond == surface.bodyOf(triangle);
}

Foot nearestOpen(const Surface& surface, const Vector3& point) {
    const auto counts = [&](int triangle) {
        return isOpen(surface, surface.skin().cornersOf(triangle).nearestTo(point), triangle);
    };
    const std::optional<Foot> open = hasOneBody(surface) ? std::nullopt : surface.nearest(point, HUGE_VAL, counts);
    return open ? *open : *surface.nearest(point, HUGE_VAL);
}

std::set<int> facesFlushWith(const Surface& surface, int face) {
    std::set<int> faces{face};
    if (hasOneBody(surface)) return faces;
    std::set<std::pair<int, int>> flush;
    for (const meshfree::Crease& crease : surface.creases()) {
        const Vector3 middle = crease.at(crease.length() / 2);
        const std::vector<meshfree::Touch> touches = surface.touchesAt(middle, crease.body);
        for (const meshfree::Touch& one : touches)
            for (const meshfree::Touch& other : touches)
                if (surface.bodyOf(one.triangle) != surface.bodyOf(other.triangle) &&
                    surface.normalAt(middle, one.triangle).dot(surface.normalAt(middle, other.triangle)) > 0.999)
                    flush.emplace(faceOf(surface, one.triangle), faceOf(surface, other.triangle));
    }
    for (std::size_t known = 0; known < faces.size();) {
        known = faces.size();
        for (const auto& [one, other] : flush)
            if (faces.contains(one)) faces.insert(other);
    }
    return faces;
}

Remains remainsOfFace(const Surface& intact, const Surface& damaged, const Vector3& point, const Text& name) {
    // Both have the same chords, so a face that is left lies exactly where it did.
    constexpr double slack = 2 * meshfree::samePlace;
    const Foot before = nearestOpen(intact, point);
    if (nearestOpen(damaged, point).distance < before.distance - slack) return {};
    const std::set<int> whole = facesFlushWith(intact, faceOf(intact, before.triangle));
    std::map<int, double> balance;
    for (int triangle = 0; triangle < std::ssize(damaged.skin().triangles); ++triangle) {
        const meshfree::TriangleCorners corners = damaged.skin().cornersOf(triangle);
        const auto wasThere = [&](int other) {
            return whole.contains(faceOf(intact, other)) &&
                   intact.normalOf(other).dot(damaged.normalOf(triangle)) > 0.9;
        };
        const bool isLeft = intact.nearest(corners.centroid(), intact.bondGap(true), wasThere).has_value();
        balance[faceOf(damaged, triangle)] += (isLeft ? 10 : -1) * corners.areaVector().norm();
    }
    Remains remains{.distance = before.distance};
    for (const auto& [face, excess] : balance)
        if (excess > 0) remains.faces.insert(face);
    if (remains.faces.empty()) throw refusalOfLostFace(name);
    remains.isPointLost = !damaged.nearest(point, before.distance + slack, [&](int triangle) {
        return remains.faces.contains(faceOf(damaged, triangle));
    });
    return remains;
}

} // namespace soffit::analysis
