#include "render/drawn_mesh.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace soffit::render {
namespace {

/// Faces that meet at more than about 32 degrees have a crease between them.
constexpr float leastSmoothCosine = 0.85F;

/// The corners of all triangles, grouped by vertex.
class Fans {
public:
    explicit Fans(const geometry::Mesh& mesh)
        : m_starts(mesh.vertices.size() + 2), m_corners(3 * mesh.triangles.size()) {
        for (const geometry::Triangle& triangle : mesh.triangles)
            for (const std::uint32_t vertex : triangle)
                ++m_starts[vertex + 2];
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        for (std::uint32_t corner = 0; corner < m_corners.size(); ++corner)
            m_corners[m_starts[mesh.triangles[corner / 3][corner % 3] + 1]++] = corner;
    }

    [[nodiscard]] std::span<const std::uint32_t> around(std::size_t vertex) const {
        return std::span(m_corners).subspan(m_starts[vertex], m_starts[vertex + 1] - m_starts[vertex]);
    }

private:
    std::vector<std::uint32_t> m_starts;
    std::vector<std::uint32_t> m_corners;
};

struct Face {
    /// Zero for a triangle too thin to have one.
    Eigen::Vector3f normal;
    float area;
};

std::vector<Face> facesOf(const geometry::Mesh& mesh) {
    std::vector<Face> faces;
    faces.reserve(mesh.triangles.size());
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vector3 first = mesh.vertices[b] - mesh.vertices[a];
        const Vector3 second = mesh.vertices[c] - mesh.vertices[a];
        const Vector3 doubled = first.cross(second);
        const double size = doubled.norm();
        const double scale = size > 1e-9 * (first.squaredNorm() + second.squaredNorm()) ? 1 / size : 0;
        faces.push_back({(doubled * scale).cast<float>(), static_cast<float>(size / 2)});
    }
    return faces;
}

bool looksAlike(const geometry::Mesh& mesh, std::uint32_t corner, std::uint32_t other) {
    return (mesh.triangleColours.empty() || mesh.triangleColours[corner / 3] == mesh.triangleColours[other / 3]) &&
           (mesh.textureCoordinates.empty() || mesh.textureCoordinates[corner] == mesh.textureCoordinates[other]);
}

void splitVertices(const geometry::Mesh& mesh, const Fans& fans, const std::vector<Face>& faces, DrawnMesh& drawn) {
    for (std::size_t vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
        const std::size_t first = drawn.corners.size();
        for (const std::uint32_t corner : fans.around(vertex)) {
            const Face& face = faces[corner / 3];
            std::size_t copy = first;
            while (copy < drawn.corners.size() &&
                   (faces[drawn.corners[copy] / 3].normal.dot(face.normal) < leastSmoothCosine ||
                    !looksAlike(mesh, corner, drawn.corners[copy])))
                ++copy;
            if (copy == drawn.corners.size()) {
                drawn.corners.push_back(corner);
                drawn.normals.emplace_back(0, 0, 0);
            }
            // By area, so that a fillet does not shade the flat face beside it.
            drawn.normals[copy] += face.area * face.normal;
            drawn.triangles[corner / 3][corner % 3] = static_cast<std::uint32_t>(copy);
        }
    }
    for (Eigen::Vector3f& normal : drawn.normals)
        normal = normal.squaredNorm() > 0 ? normal.normalized() : Eigen::Vector3f::UnitZ();
}

void findEdges(const geometry::Mesh& mesh, const Fans& fans, const std::vector<Face>& faces, DrawnMesh& drawn) {
    for (std::uint32_t face = 0; face < faces.size(); ++face) {
        for (int side = 0; side < 3 && faces[face].normal.squaredNorm() > 0; ++side) {
            std::uint32_t from = mesh.triangles[face][side];
            std::uint32_t to = mesh.triangles[face][(side + 1) % 3];
            if (fans.around(from).size() > fans.around(to).size()) std::swap(from, to);
            bool isDrawn = true;
            for (const std::uint32_t corner : fans.around(from)) {
                const std::uint32_t other = corner / 3;
                if (other == face || std::ranges::count(mesh.triangles[other], to) == 0) continue;
                const float cosine = faces[face].normal.dot(faces[other].normal);
                // The faces of an open surface may be wound either way.
                const bool isCrease = (mesh.closed ? cosine : std::abs(cosine)) < leastSmoothCosine;
                isDrawn = isDrawn && face < other && isCrease && faces[other].normal.squaredNorm() > 0;
            }
            if (isDrawn) drawn.edges.push_back({drawn.triangles[face][side], drawn.triangles[face][(side + 1) % 3]});
        }
    }
}

} // namespace

DrawnMesh::DrawnMesh(const geometry::Mesh& mesh) : triangles(mesh.triangles.size()) {
    const Fans fans(mesh);
    const std::vector<Face> faces = facesOf(mesh);
    for (const Face& face : faces)
        area += face.area;
    splitVertices(mesh, fans, faces, *this);
    findEdges(mesh, fans, faces, *this);
}

} // namespace soffit::render
