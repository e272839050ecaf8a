#include "core/exchange/cascade/flat_faces.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <unordered_map>

namespace soffit::exchange::cascade {
using geometry::Mesh;
namespace {

using Index = std::uint32_t;
using Indices = std::vector<Index>;
constexpr Index none = std::numeric_limits<Index>::max();

/// For each side of each triangle, the one triangle beyond it.
std::vector<geometry::Triangle> neighboursIn(const Mesh& mesh) {
    const auto keyOf = [](Index from, Index to) { return std::uint64_t{from} << 32 | to; };
    std::unordered_map<std::uint64_t, Index> owners;
    for (Index t = 0; t < mesh.triangles.size(); ++t)
        for (int side = 0; side < 3; ++side) {
            const auto [owner, isNew] =
                owners.emplace(keyOf(mesh.triangles[t][side], mesh.triangles[t][(side + 1) % 3]), t);
            if (!isNew) owner->second = none;
        }
    std::vector<geometry::Triangle> neighbours(mesh.triangles.size(), {none, none, none});
    for (Index t = 0; t < mesh.triangles.size(); ++t)
        for (int side = 0; side < 3; ++side) {
            const Index from = mesh.triangles[t][side];
            const Index to = mesh.triangles[t][(side + 1) % 3];
            const auto other = owners.find(keyOf(to, from));
            if (other != owners.end() && owners[keyOf(from, to)] != none) neighbours[t][side] = other->second;
        }
    return neighbours;
}

class FaceFinder {
public:
    explicit FaceFinder(const Mesh& mesh)
        : m_mesh(mesh), m_neighbours(neighboursIn(mesh)), m_shellOf(mesh.triangles.size(), none), m_faceOf(m_shellOf) {}

    std::vector<FlatShell> shells() {
        std::vector<FlatShell> found;
        for (Index t = 0; t < m_shellOf.size(); ++t)
            if (m_shellOf[t] == none) found.push_back(shellOf(flood(t, m_shellOf, [](Index) { return true; })));
        return found;
    }

private:
    [[nodiscard]] const Vector3& corner(Index t, int i) const { return m_mesh.vertices[m_mesh.triangles[t][i]]; }
    [[nodiscard]] Vector3 areaVector(Index t) const {
        return (corner(t, 1) - corner(t, 0)).cross(corner(t, 2) - corner(t, 0));
    }

    /// Marks with `seed` all that can be reached from it through triangles that belong.
    Indices flood(Index seed, Indices& marks, const std::function<bool(Index)>& belongs) const {
        Indices reached{seed};
        marks[seed] = seed;
        for (std::size_t i = 0; i < reached.size(); ++i)
            for (const Index next : m_neighbours[reached[i]])
                if (next != none && marks[next] == none && belongs(next)) {
                    marks[next] = seed;
                    reached.push_back(next);
                }
        return reached;
    }

    FlatShell shellOf(Indices triangles) {
        FlatShell shell;
        const Vector3 apex = corner(triangles.front(), 0);
        // Large triangles give the truest planes, and take the slivers with them.
        std::ranges::stable_sort(triangles, std::greater(), [&](Index t) { return areaVector(t).squaredNorm(); });
        for (const Index t : triangles) {
            shell.volume += (corner(t, 0) - apex).dot(areaVector(t)) / 6;
            shell.box.extend(corner(t, 0)).extend(corner(t, 1)).extend(corner(t, 2));
            if (m_faceOf[t] == none && !areaVector(t).isZero(0)) addFace(t, shell);
        }
        return shell;
    }

    void addFace(Index seed, FlatShell& shell) {
        const Vector3 normal = areaVector(seed).normalized();
        const Indices triangles = flood(seed, m_faceOf, [&](Index t) {
            const auto isOnPlane = [&](int i) {
                return std::abs((corner(t, i) - corner(seed, 0)).dot(normal)) < flatness;
            };
            return isOnPlane(0) && isOnPlane(1) && isOnPlane(2) && areaVector(t).dot(normal) > -flatness * flatness;
        });
        if (std::vector<Indices> loops = loopsAround(triangles); !loops.empty()) {
            shell.faces.push_back({normal, std::move(loops)});
            return;
        }
        for (const Index t : triangles) {
            const auto& [a, b, c] = m_mesh.triangles[t];
            shell.faces.push_back({normal, {{a, b, c}}});
        }
    }

    /// None if the boundary touches itself, which a face's may not.
    [[nodiscard]] std::vector<Indices> loopsAround(const Indices& triangles) const {
        std::map<Index, Index> next;
        for (const Index t : triangles)
            for (int side = 0; side < 3; ++side) {
                const Index beyond = m_neighbours[t][side];
                if (beyond != none && m_faceOf[beyond] == m_faceOf[t]) continue;
                if (!next.emplace(m_mesh.triangles[t][side], m_mesh.triangles[t][(side + 1) % 3]).second) return {};
            }
        std::vector<Indices> loops;
        while (!next.empty()) {
            Indices& loop = loops.emplace_back();
            for (auto edge = next.extract(next.begin()); edge; edge = next.extract(edge.mapped()))
                loop.push_back(edge.key());
        }
        return loops;
    }

    const Mesh& m_mesh;
    std::vector<geometry::Triangle> m_neighbours;
    Indices m_shellOf;
    Indices m_faceOf;
};

/// Leaves out the vertices that only divide a straight edge.
void straighten(FlatShell& shell, const std::vector<Vector3>& vertices) {
    std::map<Index, std::set<Index>> linked;
    for (const FlatFace& face : shell.faces)
        for (const Indices& loop : face.loops)
            for (std::size_t i = 0; i < loop.size(); ++i) {
                linked[loop[i]].insert(loop[(i + 1) % loop.size()]);
                linked[loop[(i + 1) % loop.size()]].insert(loop[i]);
            }
    const auto dividesAnEdge = [&](Index vertex) {
        const std::set<Index>& others = linked[vertex];
        if (others.size() != 2) return false;
        const Vector3 in = (vertices[vertex] - vertices[*others.begin()]).normalized();
        return (in - (vertices[*others.rbegin()] - vertices[vertex]).normalized()).norm() < 1e-8;
    };
    for (FlatFace& face : shell.faces)
        for (Indices& loop : face.loops)
            std::erase_if(loop, dividesAnEdge);
}

} // namespace

std::vector<FlatShell> flatShellsOf(const Mesh& mesh) {
    std::vector<FlatShell> shells = FaceFinder(mesh).shells();
    for (FlatShell& shell : shells)
        straighten(shell, mesh.vertices);
    std::erase_if(shells, [](const FlatShell& shell) { return shell.faces.empty(); });
    return shells;
}

} // namespace soffit::exchange::cascade
