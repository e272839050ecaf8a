#include "core/exchange/stl_writer.h"

#include <fmt/core.h>

namespace soffit::exchange {
namespace {

constexpr std::size_t headerBytes = 80;

void appendFacets(std::string& bytes, const geometry::Mesh& mesh) {
    for (const geometry::Triangle& triangle : mesh.triangles) {
        const Vector3& a = mesh.vertices[triangle[0]];
        const Vector3& b = mesh.vertices[triangle[1]];
        const Vector3& c = mesh.vertices[triangle[2]];
        for (const Vector3& vector : {Vector3((b - a).cross(c - a).normalized()), a, b, c})
            for (const double coordinate : vector)
                appendBinary(bytes, static_cast<float>(coordinate));
        appendBinary(bytes, std::uint16_t{0});
    }
}

} // namespace

std::string stlOf(const Scene& scene, Problems& problems, const Progress& progress) {
    const std::string origin = fmt::format("({}, {}, {})", scene.origin.x(), scene.origin.y(), scene.origin.z());
    if (!scene.origin.isZero())
        problems.push_back({Severity::Warning,
                            {scene.document.store().source().fileName()},
                            Text("STL has too few digits for these coordinates, so its origin is at %1 m.").arg(origin),
                            Text("Add that to each point, or export as .step or .glb, which keep the true place.")});
    noteProductsWithoutFaces(scene, problems);

    std::size_t triangles = 0;
    for (const geometry::Shape& shape : scene.shapes)
        for (const geometry::Piece& piece : shape.pieces)
            triangles += piece.mesh->triangles.size();
    std::string bytes = "Soffit, in metres, origin at " + origin;
    bytes.resize(headerBytes, ' ');
    appendBinary(bytes, static_cast<std::uint32_t>(triangles));
    for (const geometry::Shape& shape : scene.shapes) {
        progress.throwIfCancelled();
        for (const geometry::Piece& piece : shape.pieces)
            appendFacets(bytes, geometry::placedMesh(piece, scene.origin));
    }
    return bytes;
}

} // namespace soffit::exchange
