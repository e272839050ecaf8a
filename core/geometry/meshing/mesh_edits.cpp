#include "core/geometry/meshing/mesh_edits.h"

#include "core/geometry/limits.h"
#include "core/geometry/meshing/welder.h"

namespace soffit::geometry {
namespace {

/// For triangles without a colour among others that have one.
constexpr ifc::Colour plainGrey{0.7F, 0.7F, 0.7F};

template <typename Item>
void removeFrom(std::vector<Item>& items, const std::vector<bool>& unwanted, std::size_t perTriangle) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < items.size(); ++i)
        if (!unwanted[i / perTriangle]) items[kept++] = items[i];
    items.resize(kept);
}

template <typename Item>
void appendPadded(std::vector<Item>& whole, std::size_t before, const std::vector<Item>& part, std::size_t after,
                  const Item& padding) {
    if (whole.empty() && part.empty()) return;
    whole.resize(before, padding);
    whole.insert(whole.end(), part.begin(), part.end());
    whole.resize(after, padding);
}

Vector2 textureCoordinatesAt(const Mesh& mesh, std::size_t triangle, const Vector3& point) {
    const auto corner = [&](std::size_t i) { return Vector3(mesh.vertices[mesh.triangles[triangle][i % 3]] - point); };
    const Vector3 normal = (corner(1) - corner(0)).cross(corner(2) - corner(0));
    if (normal.isZero(0)) return mesh.textureCoordinates[3 * triangle];
    Vector2 sum = Vector2::Zero();
    for (std::size_t i = 0; i < 3; ++i)
        sum += corner(i + 1).cross(corner(i + 2)).dot(normal) * mesh.textureCoordinates[3 * triangle + i];
    return sum / normal.squaredNorm();
}

} // namespace

Box3 boundsOf(const Mesh& mesh) {
    Box3 box;
    for (const Vector3& vertex : mesh.vertices)
        box.extend(vertex);
    return box;
}

double signedVolume(const Mesh& mesh) {
    if (mesh.triangles.empty()) return 0;
    // About one of its own vertices, so that map coordinates cost no digits.
    const Vector3 apex = mesh.vertices.front();
    double sixfold = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        sixfold += (mesh.vertices[a] - apex).dot((mesh.vertices[b] - apex).cross(mesh.vertices[c] - apex));
    return sixfold / 6;
}

bool isWatertight(const Mesh& mesh) {
    // Opposite edges cancel in this sum. Others do so only once in 2^64 times.
    std::uint64_t sum = 0;
    const auto count = [&](std::uint64_t from, std::uint64_t to) {
        sum += scrambled(from << 32 | to) - scrambled(to << 32 | from);
    };
    for (const auto& [a, b, c] : mesh.triangles)
        count(a, b), count(b, c), count(c, a);
    return sum == 0;
}

void flip(Mesh& mesh, std::size_t triangle) {
    std::swap(mesh.triangles[triangle][1], mesh.triangles[triangle][2]);
    if (!mesh.textureCoordinates.empty())
        std::swap(mesh.textureCoordinates[3 * triangle + 1], mesh.textureCoordinates[3 * triangle + 2]);
}

void flip(Mesh& mesh) {
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i)
        flip(mesh, i);
}

void transform(Mesh& mesh, const Transform& by) {
    for (Vector3& vertex : mesh.vertices)
        vertex = by * vertex;
    for (std::vector<Vector3>& line : mesh.lines)
        for (Vector3& point : line)
            point = by * point;
    if (by.linear().determinant() < 0) flip(mesh);
}

void append(Mesh& whole, Mesh part) {
    if (whole.triangles.empty() && whole.lines.empty()) {
        whole = std::move(part);
        return;
    }
    checkVertexCount(whole.vertices.size() + part.vertices.size());
    const std::size_t before = whole.triangles.size();
    const std::size_t after = before + part.triangles.size();
    if (after > before) whole.closed = part.closed && (whole.closed || before == 0);
    const auto shift = static_cast<std::uint32_t>(whole.vertices.size());
    whole.vertices.insert(whole.vertices.end(), part.vertices.begin(), part.vertices.end());
    for (const auto& [a, b, c] : part.triangles)
        whole.triangles.push_back({a + shift, b + shift, c + shift});
    std::ranges::move(part.lines, std::back_inserter(whole.lines));
    appendPadded(whole.textureCoordinates, 3 * before, part.textureCoordinates, 3 * after, Vector2(0, 0));
    appendPadded(whole.triangleColours, before, part.triangleColours, after, plainGrey);
}

void removeTriangles(Mesh& mesh, const std::vector<bool>& unwanted) {
    removeFrom(mesh.triangles, unwanted, 1);
    removeFrom(mesh.textureCoordinates, unwanted, 3);
    removeFrom(mesh.triangleColours, unwanted, 1);
}

void removeUnusedVertices(Mesh& mesh) {
    std::vector<std::uint32_t> newIndex(mesh.vertices.size());
    for (const auto& [a, b, c] : mesh.triangles)
        newIndex[a] = newIndex[b] = newIndex[c] = 1;
    std::uint32_t kept = 0;
    for (std::size_t i = 0; i < newIndex.size(); ++i) {
        if (newIndex[i] == 0) continue;
        mesh.vertices[kept] = mesh.vertices[i];
        newIndex[i] = kept++;
    }
    if (kept == mesh.vertices.size()) return;
    mesh.vertices.resize(kept);
    for (Triangle& triangle : mesh.triangles)
        triangle = {newIndex[triangle[0]], newIndex[triangle[1]], newIndex[triangle[2]]};
}

void weld(Mesh& mesh, double tolerance) {
    Welder welder(tolerance, mesh.vertices.size());
    std::vector<std::uint32_t> newIndex;
    newIndex.reserve(mesh.vertices.size());
    for (const Vector3& vertex : mesh.vertices)
        newIndex.push_back(welder.add(vertex));
    mesh.vertices = welder.takePoints();
    std::vector<bool> collapsed(mesh.triangles.size());
    bool anyCollapsed = false;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        auto& [a, b, c] = mesh.triangles[i];
        a = newIndex[a], b = newIndex[b], c = newIndex[c];
        if (a == b || b == c || c == a) collapsed[i] = anyCollapsed = true;
    }
    if (anyCollapsed) removeTriangles(mesh, collapsed);
    removeUnusedVertices(mesh);
}

void splitTriangle(Mesh& mesh, std::size_t triangle, std::size_t side, std::uint32_t vertex) {
    const std::size_t next = (side + 1) % 3;
    if (std::vector<Vector2>& uv = mesh.textureCoordinates; !uv.empty()) {
        const Vector2 middle = textureCoordinatesAt(mesh, triangle, mesh.vertices[vertex]);
        for (std::size_t i = 0; i < 3; ++i)
            uv.push_back(i == side ? middle : Vector2(uv[3 * triangle + i]));
        uv[3 * triangle + next] = middle;
    }
    if (!mesh.triangleColours.empty()) mesh.triangleColours.push_back(mesh.triangleColours[triangle]);
    mesh.triangles.push_back(mesh.triangles[triangle]);
    mesh.triangles.back()[side] = vertex;
    mesh.triangles[triangle][next] = vertex;
}

void inheritLooks(Mesh& mesh, const Mesh& original, std::span<const std::uint32_t> sources) {
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        const bool hasSource = sources[i] < original.triangles.size();
        if (!original.triangleColours.empty())
            mesh.triangleColours.push_back(hasSource ? original.triangleColours[sources[i]] : plainGrey);
        if (original.textureCoordinates.empty()) continue;
        for (const std::uint32_t corner : mesh.triangles[i])
            mesh.textureCoordinates.push_back(
                hasSource ? textureCoordinatesAt(original, sources[i], mesh.vertices[corner]) : Vector2(0, 0));
    }
}

} // namespace soffit::geometry
