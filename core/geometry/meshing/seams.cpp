#include "core/geometry/meshing/seams.h"

#include "core/geometry/meshing/welder.h"

#include <bit>

namespace soffit::geometry {

std::vector<std::uint32_t> unpairedEdges(std::span<const Edge> edges) {
    // A hash table with 1 + the index of each edge that waited for its opposite.
    std::vector<std::uint32_t> slots(std::bit_ceil(2 * edges.size() + 2));
    std::vector<char> isPaired(edges.size());
    const std::size_t mask = slots.size() - 1;
    for (std::uint32_t i = 0; i < edges.size(); ++i) {
        const auto [from, to] = edges[i];
        std::size_t slot = scrambled(std::uint64_t{std::min(from, to)} << 32 | std::max(from, to)) & mask;
        while (slots[slot] != 0 && (edges[slots[slot] - 1] != Edge{to, from} || isPaired[slots[slot] - 1] != 0))
            slot = (slot + 1) & mask;
        if (slots[slot] == 0) {
            slots[slot] = i + 1;
        } else {
            isPaired[i] = isPaired[slots[slot] - 1] = 1;
        }
    }
    std::vector<std::uint32_t> unpaired;
    unpaired.reserve(edges.size());
    for (std::uint32_t i = 0; i < edges.size(); ++i)
        if (isPaired[i] == 0) unpaired.push_back(i);
    return unpaired;
}

Seams::Seams(std::span<const Vector3> vertices, std::span<const Edge> edges, double tolerance)
    : m_vertices(vertices), m_tolerance(tolerance), m_unpaired(unpairedEdges(edges)) {
    std::vector<char> isLoose(vertices.size());
    for (const std::uint32_t edge : m_unpaired)
        isLoose[edges[edge].from] = isLoose[edges[edge].to] = 1;
    std::vector<Box3> boxes;
    for (std::uint32_t vertex = 0; vertex < vertices.size(); ++vertex) {
        if (isLoose[vertex] == 0) continue;
        m_loose.push_back(vertex);
        boxes.push_back(grown(Box3(vertices[vertex]), tolerance));
    }
    m_tree = BoxTree(std::move(boxes));
}

std::span<const std::pair<double, std::uint32_t>> Seams::verticesOn(const Edge& edge) {
    const Vector3& start = m_vertices[edge.from];
    const Vector3 along = m_vertices[edge.to] - start;
    m_found.clear();
    m_tree.search(Ray(start, along, 1), [&](std::uint32_t index) {
        const std::uint32_t vertex = m_loose[index];
        if (vertex == edge.from || vertex == edge.to) return;
        const Vector3 offset = m_vertices[vertex] - start;
        const double share = offset.dot(along) / along.squaredNorm();
        if (share > 0 && share < 1 && (offset - share * along).squaredNorm() <= m_tolerance * m_tolerance)
            m_found.emplace_back(share, vertex);
    });
    std::ranges::sort(m_found);
    return m_found;
}

} // namespace soffit::geometry
