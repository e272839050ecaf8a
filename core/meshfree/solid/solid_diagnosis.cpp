#include "core/meshfree/solid/solid_diagnosis.h"

#include "core/base/parallel.h"

namespace soffit::meshfree {

std::vector<bool> findReentrantParticles(const SolidCloud& cloud, const Surface& surface) {
    struct Side {
        int from;
        int to;
        const BoundaryTriangle* triangle;
    };
    const auto endsOf = [](const Side& side) { return std::pair(side.from, side.to); };
    std::vector<Side> sides;
    for (const BoundaryTriangle& triangle : cloud.boundary()) {
        for (int i = 0; i < 3; ++i) {
            const Side side{triangle.particles[i], triangle.particles[(i + 1) % 3], &triangle};
            if (cloud.touchesOf(side.from).size() > 1 && cloud.touchesOf(side.to).size() > 1) sides.push_back(side);
        }
    }
    std::ranges::sort(sides, {}, endsOf);
    std::vector<bool> isReentrant(cloud.size());
    for (const Side& side : sides) {
        for (const Side& other : std::ranges::equal_range(sides, std::pair(side.to, side.from), {}, endsOf)) {
            if (surface.patches()[side.triangle->patch].face == surface.patches()[other.triangle->patch].face) continue;
            const Vector3 left = cloud.cornersOf(*side.triangle).areaVector();
            const Vector3 right = cloud.cornersOf(*other.triangle).areaVector();
            if (angleBetween(left, right) > slightKink &&
                left.cross(right).dot(cloud.position(side.to) - cloud.position(side.from)) < 0)
                isReentrant[side.from] = isReentrant[side.to] = true;
        }
    }
    return isReentrant;
}

std::optional<Vector3> findThinWall(const SolidCloud& cloud, const Surface& surface) {
    const std::vector<BoundaryTriangle>& boundary = cloud.boundary();
    std::vector<char> isThin(boundary.size());
    parallelFor(boundary.size(), [&](std::size_t i) {
        const TriangleCorners corners = cloud.cornersOf(boundary[i]);
        const Vector3 normal = corners.areaVector().normalized();
        // Up to about this thickness, a wall has one inner layer at the most.
        const double thin = 2.1 * std::sqrt(2.3 * corners.areaVector().norm());
        const int body = surface.patches()[boundary[i].patch].body;
        const auto far =
            surface.firstCrossing({corners.centroid(), corners.centroid() - thin * normal}, [&](int other) {
                return surface.bodyOf(other) == body && surface.normalOf(other).dot(normal) < -0.9;
            });
        isThin[i] = char(far && surface.bodyAt(far->position - 2 * samePlace * normal) == outside);
    });
    std::vector<std::size_t> thin;
    for (std::size_t i = 0; i < boundary.size(); ++i)
        if (isThin[i] != 0) thin.push_back(i);
    // The tip of any wedge has a few.
    if (thin.size() < std::max<std::size_t>(boundary.size() / 100, 16)) return std::nullopt;
    return cloud.cornersOf(boundary[thin[thin.size() / 2]]).centroid();
}

std::vector<int> particlesAround(const SolidCloud& cloud, int particle, int rings) {
    std::set<int> found{particle};
    for (int ring = 0; ring < rings; ++ring)
        for (const int known : std::vector(found.begin(), found.end()))
            for (const int tetrahedron : cloud.tetrahedraAt(known))
                found.insert(cloud.tetrahedra()[tetrahedron].particles.begin(),
                             cloud.tetrahedra()[tetrahedron].particles.end());
    return {found.begin(), found.end()};
}

} // namespace soffit::meshfree
