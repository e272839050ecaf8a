#include "core/damage/cavity.h"

#include <algorithm>
#include <map>

namespace soffit::damage {
namespace {

constexpr double tolerance = 2e-5;

struct Facet {
    std::array<Vector3, 3> corners;
    Vector3 normal;
    Box3 box;

    Facet(const geometry::Mesh& mesh, const geometry::Triangle& triangle)
        : corners{mesh.vertices[triangle[0]], mesh.vertices[triangle[1]], mesh.vertices[triangle[2]]},
          normal((corners[1] - corners[0]).cross(corners[2] - corners[0]).normalized()) {
        for (const Vector3& corner : corners)
            box.extend(corner + Vector3::Constant(tolerance)).extend(corner - Vector3::Constant(tolerance));
    }

    [[nodiscard]] bool holds(const Vector3& point) const {
        if (!box.contains(point) || std::abs(normal.dot(point - corners[0])) > tolerance) return false;
        for (int i = 0; i < 3; ++i)
            if (normal.cross(corners[(i + 1) % 3] - corners[i]).normalized().dot(point - corners[i]) < -tolerance)
                return false;
        return true;
    }
};

geometry::Mesh facesOn(const std::vector<Facet>& surface, const Box3& reach, const geometry::Mesh& host) {
    geometry::Mesh faces;
    std::map<std::uint32_t, std::uint32_t> renumbered;
    for (geometry::Triangle triangle : host.triangles) {
        const Facet facet(host, triangle);
        const Vector3 centre = (facet.corners[0] + facet.corners[1] + facet.corners[2]) / 3;
        const auto facesIt = [&](const Facet& other) {
            return other.normal.dot(facet.normal) < -0.9 && other.holds(centre);
        };
        if (!reach.contains(centre) || std::ranges::none_of(surface, facesIt)) continue;
        for (std::uint32_t& vertex : triangle) {
            const auto [entry, isNew] = renumbered.emplace(vertex, faces.vertices.size());
            if (isNew) faces.vertices.push_back(host.vertices[vertex]);
            vertex = entry->second;
        }
        faces.triangles.push_back(triangle);
    }
    return faces;
}

} // namespace

geometry::Shape cavityOf(const geometry::Shape& cutOut, const geometry::Shape& host) {
    geometry::Shape cavity{cutOut.product};
    const Box3 box = geometry::measure(cutOut).box;
    if (box.isEmpty()) return cavity;
    std::vector<Facet> surface;
    Box3 reach;
    for (const geometry::Piece& piece : cutOut.pieces) {
        const geometry::Mesh mesh = geometry::placedMesh(piece, box.center());
        for (const geometry::Triangle& triangle : mesh.triangles)
            reach.extend(surface.emplace_back(mesh, triangle).box);
    }
    for (const geometry::Piece& piece : host.pieces) {
        geometry::Mesh faces = facesOn(surface, reach, geometry::placedMesh(piece, box.center()));
        if (faces.triangles.empty()) continue;
        cavity.pieces.push_back(
            {std::make_shared<geometry::Mesh>(std::move(faces)), Transform(Eigen::Translation3d(box.center()))});
    }
    return cavity;
}

} // namespace soffit::damage
