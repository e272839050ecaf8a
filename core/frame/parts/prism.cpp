#include "core/frame/parts/prism.h"

#include <algorithm>

namespace soffit::frame {
namespace {

constexpr double slack = 2e-6;

/// Of the corners along `axis`, if they lie in two planes that are far apart and all other faces run along it.
std::optional<Interval> endsAlong(const Vector3& axis, const std::vector<Vector3>& corners,
                                  const geometry::Mesh& mesh) {
    Interval ends;
    double widest = 0;
    for (const Vector3& corner : corners) {
        ends.include(axis.dot(corner));
        widest = std::max(widest, axis.cross(corner).squaredNorm());
    }
    const auto isAtAnEnd = [&](const Vector3& corner) {
        return std::abs(std::abs(axis.dot(corner) - ends.middle()) - ends.size() / 2) < slack;
    };
    if (ends.size() < 2.5 * std::sqrt(widest) || !std::ranges::all_of(corners, isAtAnEnd)) return std::nullopt;
    const auto isEndOrSide = [&](const geometry::Triangle& triangle) {
        int upright = 0;
        int level = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            const Vector3 edge = corners[triangle[i]] - corners[triangle[(i + 1) % 3]];
            level += std::abs(axis.dot(edge)) < slack ? 1 : 0;
            upright += axis.cross(edge).squaredNorm() < slack * slack ? 1 : 0;
        }
        return level == 3 || upright > 0;
    };
    return std::ranges::all_of(mesh.triangles, isEndOrSide) ? std::optional(ends) : std::nullopt;
}

/// The direction of an extrusion, or else that of the second longest edge of the triangle with the longest.
Vector3 likelyAxisOf(const geometry::Piece& piece, const std::vector<Vector3>& corners) {
    if (piece.extrusion) return piece.extrusion->normalized();
    Vector3 axis = Vector3::Zero();
    for (const auto& [a, b, c] : piece.mesh->triangles) {
        std::array<Vector3, 3> edges{corners[a] - corners[b], corners[b] - corners[c], corners[c] - corners[a]};
        std::ranges::sort(edges, {}, [](const Vector3& edge) { return edge.squaredNorm(); });
        if (edges[1].squaredNorm() > axis.squaredNorm()) axis = edges[1];
    }
    return axis.normalized();
}

} // namespace

std::optional<Bar> prismOf(const geometry::Piece& piece, const SectionGauge& gauge) {
    const geometry::Mesh& mesh = *piece.mesh;
    if (!mesh.closed || mesh.triangles.empty()) return std::nullopt;
    // From the first, so that like sections have like numbers wherever they are.
    std::vector<Vector3> corners;
    corners.reserve(mesh.vertices.size());
    for (const Vector3& vertex : mesh.vertices)
        corners.emplace_back(piece.toWorld.linear() * (vertex - mesh.vertices.front()));
    const Vector3 axis = tidied(likelyAxisOf(piece, corners));
    const std::optional<Interval> ends = endsAlong(axis, corners, mesh);
    if (!ends || !(ends->size() > 1e-3 && ends->size() < largestElement)) return std::nullopt;
    const Plane plane = Plane::through(piece.toWorld * mesh.vertices.front() + ends->middle() * axis, axis);
    std::vector<std::int64_t> key;
    key.reserve(2 * corners.size());
    for (const Vector3& corner : corners)
        key.insert(key.end(), {std::llrint(1e7 * plane.u.dot(corner)), std::llrint(1e7 * plane.v.dot(corner))});
    const std::optional<PlacedSection> placed = gauge.recall(key, [&] { return Solid({piece}).slice(plane); });
    if (!placed) return std::nullopt;
    const Vector3 middle = plane.placed(placed->centroid);
    return barBetween(middle - ends->size() / 2 * axis, middle + ends->size() / 2 * axis, *placed, plane);
}

} // namespace soffit::frame
