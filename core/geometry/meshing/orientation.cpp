#include "core/geometry/meshing/orientation.h"

#include "core/geometry/meshing/mesh_edits.h"

#include <numeric>

namespace soffit::geometry {
namespace {

struct Neighbour {
    std::uint32_t triangle = std::numeric_limits<std::uint32_t>::max();
    bool agrees = true;
};

/// Three for each triangle. Only an edge of exactly two triangles makes them neighbours.
std::vector<Neighbour> neighboursIn(const Mesh& mesh) {
    const auto startOf = [&](std::uint32_t side) { return mesh.triangles[side / 3][side % 3]; };
    std::vector<std::pair<std::uint64_t, std::uint32_t>> sides;
    sides.reserve(3 * mesh.triangles.size());
    for (std::uint32_t side = 0; side < 3 * mesh.triangles.size(); ++side) {
        const std::uint64_t from = startOf(side);
        const std::uint64_t to = mesh.triangles[side / 3][(side + 1) % 3];
        sides.emplace_back(std::min(from, to) << 32 | std::max(from, to), side);
    }
    std::ranges::sort(sides);
    std::vector<Neighbour> neighbours(sides.size());
    for (std::size_t begin = 0, end = 0; begin < sides.size(); begin = end) {
        while (end < sides.size() && sides[end].first == sides[begin].first)
            ++end;
        if (end - begin != 2) continue;
        const std::uint32_t a = sides[begin].second;
        const std::uint32_t b = sides[begin + 1].second;
        neighbours[a] = {b / 3, startOf(a) != startOf(b)};
        neighbours[b] = {a / 3, startOf(a) != startOf(b)};
    }
    return neighbours;
}

struct Shell {
    Box3 box;
    double volume = 0;
    std::vector<std::uint32_t> triangles;
};

std::vector<Shell> shellsOf(const Mesh& mesh) {
    std::vector<std::uint32_t> parents(mesh.vertices.size());
    std::iota(parents.begin(), parents.end(), 0);
    const auto rootOf = [&](std::uint32_t vertex) {
        while (parents[vertex] != vertex)
            vertex = parents[vertex] = parents[parents[vertex]];
        return vertex;
    };
    for (const auto& [a, b, c] : mesh.triangles) {
        const std::uint32_t root = rootOf(a);
        parents[rootOf(b)] = root;
        parents[rootOf(c)] = root;
    }
    std::vector<Shell> shells;
    std::vector<std::uint32_t> numbers(parents.size());
    for (std::uint32_t i = 0; i < mesh.triangles.size(); ++i) {
        const auto [a, b, c] = mesh.triangles[i];
        const std::uint32_t root = rootOf(a);
        if (numbers[root] == 0) shells.emplace_back(), numbers[root] = shells.size();
        Shell& shell = shells[numbers[root] - 1];
        const Vector3& apex = mesh.vertices[root];
        shell.volume += (mesh.vertices[a] - apex).dot((mesh.vertices[b] - apex).cross(mesh.vertices[c] - apex)) / 6;
        shell.box.extend(mesh.vertices[a]).extend(mesh.vertices[b]).extend(mesh.vertices[c]);
        shell.triangles.push_back(i);
    }
    return shells;
}

/// By the solid angle that the shell fills, seen from the point.
bool surrounds(const Mesh& mesh, const Shell& shell, const Vector3& point) {
    double halfAngle = 0;
    for (const std::uint32_t triangle : shell.triangles) {
        const auto towards = [&](int i) { return (mesh.vertices[mesh.triangles[triangle][i]] - point).normalized(); };
        const Vector3 a = towards(0);
        const Vector3 b = towards(1);
        const Vector3 c = towards(2);
        halfAngle += std::atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
    return std::abs(halfAngle) > 1.5 * std::numbers::pi;
}

} // namespace

void windConsistently(Mesh& mesh) {
    const std::vector<Neighbour> neighbours = neighboursIn(mesh);
    std::vector<std::optional<bool>> agreesWithSeed(mesh.triangles.size());
    for (std::uint32_t seed = 0; seed < mesh.triangles.size(); ++seed) {
        if (agreesWithSeed[seed].has_value()) continue;
        std::vector<std::uint32_t> patch{seed};
        agreesWithSeed[seed] = true;
        std::size_t agreeing = 0;
        for (std::size_t next = 0; next < patch.size(); ++next) {
            const bool agrees = *agreesWithSeed[patch[next]];
            agreeing += agrees ? 1 : 0;
            for (const Neighbour& other : std::span(neighbours).subspan(3 * patch[next], 3)) {
                if (other.triangle >= agreesWithSeed.size() || agreesWithSeed[other.triangle].has_value()) continue;
                agreesWithSeed[other.triangle] = agrees == other.agrees;
                patch.push_back(other.triangle);
            }
        }
        for (const std::uint32_t triangle : patch)
            if (*agreesWithSeed[triangle] != (2 * agreeing >= patch.size())) flip(mesh, triangle);
    }
}

bool faceOutwards(Mesh& mesh) {
    std::vector<Shell> shells = shellsOf(mesh);
    std::ranges::sort(shells, std::greater(), [](const Shell& shell) { return std::abs(shell.volume); });
    for (auto shell = shells.begin(); shell != shells.end(); ++shell) {
        const Vector3& point = mesh.vertices[mesh.triangles[shell->triangles.front()][0]];
        const auto isCavityOf = [&](const Shell& larger) {
            return larger.box.contains(shell->box) && (larger.volume > 0) != (shell->volume > 0) &&
                   surrounds(mesh, larger, point);
        };
        const bool mayNeedFlip = shell->volume < 0 || shells.front().volume < 0;
        if (!mayNeedFlip || std::any_of(shells.begin(), shell, isCavityOf) == (shell->volume < 0)) continue;
        for (const std::uint32_t triangle : shell->triangles)
            flip(mesh, triangle);
    }
    constexpr double thinnest = 1e-10;
    return std::abs(shells.front().volume) > thinnest * shells.front().box.sizes().squaredNorm();
}

std::vector<Mesh> separateSolids(const Mesh& mesh) {
    const std::vector<Shell> shells = shellsOf(mesh);
    if (!mesh.closed || std::ranges::any_of(shells, [](const Shell& shell) { return shell.volume < 0; })) return {mesh};
    std::vector<Mesh> solids;
    for (const Shell& shell : shells) {
        Mesh solid{.vertices = mesh.vertices, .closed = true};
        for (const std::uint32_t triangle : shell.triangles)
            solid.triangles.push_back(mesh.triangles[triangle]);
        inheritLooks(solid, mesh, shell.triangles);
        removeUnusedVertices(solid);
        solid.vertices.shrink_to_fit();
        solids.push_back(std::move(solid));
    }
    return solids;
}

} // namespace soffit::geometry
