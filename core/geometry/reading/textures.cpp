#include "core/geometry/reading/textures.h"

#include "core/base/strings.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/polygon.h"

namespace soffit::geometry {
namespace {

using Corners = std::array<Vector2, 3>;

/// Longitude and latitude about the centre. No triangle spans the seam, and a pole takes its neighbours' longitude.
Corners spherical(const Mesh& mesh, const Triangle& triangle, const Vector3& centre) {
    const Vector3 middle =
        mesh.vertices[triangle[0]] + mesh.vertices[triangle[1]] + mesh.vertices[triangle[2]] - 3 * centre;
    const double longitude = std::atan2(middle.y(), middle.x()) / fullTurn + 0.5;
    Corners corners;
    for (std::size_t i = 0; i < 3; ++i) {
        const Vector3 ray = (mesh.vertices[triangle[i]] - centre).normalized();
        const double across = ray.head<2>().norm() < 1e-6 ? longitude : std::atan2(ray.y(), ray.x()) / fullTurn + 0.5;
        corners[i] = {across - std::round(across - longitude),
                      2 * std::atan2(ray.z(), ray.head<2>().norm()) / fullTurn + 0.5};
    }
    return corners;
}

/// The whole picture on each side of the box, upright and unmirrored seen from outside.
Corners boxed(const Mesh& mesh, const Triangle& triangle, const Box3& box) {
    const Vector3 normal = areaVector(mesh.vertices, triangle);
    int axis = 0;
    normal.cwiseAbs().maxCoeff(&axis);
    const bool runsBackwards = (normal[axis] < 0) != (axis == 1);
    Corners corners;
    for (std::size_t i = 0; i < 3; ++i) {
        const Vector3 share = (mesh.vertices[triangle[i]] - box.min()).cwiseQuotient(box.sizes().cwiseMax(1e-9));
        const double across = share[axis == 0 ? 1 : 0];
        corners[i] = {runsBackwards ? 1 - across : across, share[axis == 2 ? 1 : 2]};
    }
    return corners;
}

void generate(Mesh& mesh, const std::string& mode, double metresPerUnit) {
    const Box3 box = boundsOf(mesh);
    const auto flat = [&](std::uint32_t vertex) { return Vector2(mesh.vertices[vertex].head<2>() / metresPerUnit); };
    for (const Triangle& triangle : mesh.triangles) {
        const Corners corners = mode.starts_with("SPHERE") ? spherical(mesh, triangle, box.center())
                                : mode == "COORD" ? Corners{flat(triangle[0]), flat(triangle[1]), flat(triangle[2])}
                                                  : boxed(mesh, triangle, box);
        mesh.textureCoordinates.insert(mesh.textureCoordinates.end(), corners.begin(), corners.end());
    }
}

} // namespace

Instance mappedTextureOf(const Instance& item) {
    for (const Instance& map : item.referrers("IfcIndexedTextureMap", "MappedTo"))
        for (const Instance& texture : map["Maps"].findInstances())
            return texture;
    return {};
}

std::optional<Mesh> withTextureLaid(const Reader& reader, const Mesh& mesh, const Instance& texture) {
    const Instance transformation = texture["TextureTransform"].optionalInstance();
    if (mesh.triangles.empty() || (!mesh.textureCoordinates.empty() && !transformation)) return std::nullopt;
    Mesh laid = mesh;
    if (laid.textureCoordinates.empty()) {
        const std::vector<Instance> generators = texture.referrers("IfcTextureCoordinateGenerator", "Maps");
        generate(laid, generators.empty() ? "" : upperCase(generators.front()["Mode"].text()), reader.units().length());
    }
    const Transform transform = ifc::readOperator(transformation, 1);
    for (Vector2& coordinates : laid.textureCoordinates)
        coordinates = (transform * Vector3(coordinates.x(), coordinates.y(), 0)).head<2>();
    return laid;
}

} // namespace soffit::geometry
