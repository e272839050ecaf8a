#include "core/geometry/booleans/stitching.h"

#include "core/geometry/meshing/seams.h"
#include "core/geometry/meshing/welder.h"

#include <numeric>
#include <utility>

namespace soffit::geometry {
namespace {

/// The edges of each face, and that face's number.
struct Boundaries {
    Loops<Edge> edges;
    std::vector<std::uint32_t> faces;

    void endFace(std::uint32_t face) {
        edges.endLoop(1);
        faces.resize(edges.size(), face);
    }
};

Boundaries weldedEdges(const Fragments& fragments, Welder& welder) {
    std::vector<std::uint32_t> order(fragments.faces.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::uint32_t i) { return std::pair(fragments.faces[i], i); });
    Boundaries boundaries;
    boundaries.edges.items.reserve(fragments.loops.items.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        const std::span<const Vector3> loop = fragments.loops[order[i]];
        const std::uint32_t last = welder.add(loop.back());
        std::uint32_t from = last;
        for (const Vector3& corner : loop) {
            const std::uint32_t to = &corner == &loop.back() ? last : welder.add(corner);
            if (to != from) boundaries.edges.items.push_back({from, to});
            from = to;
        }
        const std::uint32_t face = fragments.faces[order[i]];
        if (i + 1 == order.size() || fragments.faces[order[i + 1]] != face) boundaries.endFace(face);
    }
    return boundaries;
}

/// Divides edges at T-junctions, and drops those between fragments of one face.
Boundaries outlinesOf(const Boundaries& all, std::span<const Vector3> vertices, double tolerance) {
    Seams seams(vertices, all.edges.items, tolerance);
    auto unpaired = seams.unpaired().begin();
    Boundaries outlines;
    outlines.edges.items.reserve(all.edges.items.size());
    std::vector<Edge> divided;
    for (std::size_t face = 0; face < all.faces.size(); ++face) {
        divided.clear();
        for (std::uint32_t index = all.edges.beginOf(face); index < all.edges.ends[face]; ++index) {
            Edge rest = all.edges.items[index];
            if (unpaired != seams.unpaired().end() && *unpaired == index) {
                ++unpaired;
                for (const auto& [share, vertex] : seams.verticesOn(rest))
                    divided.push_back({std::exchange(rest.from, vertex), vertex});
            }
            divided.push_back(rest);
        }
        for (const std::uint32_t index : unpairedEdges(divided))
            outlines.edges.items.push_back(divided[index]);
        outlines.endFace(all.faces[face]);
    }
    return outlines;
}

/// The vertices that merely lie along a straight edge between two faces.
std::vector<bool> needlessVertices(std::span<const Edge> edges, std::span<const Vector3> vertices, double tolerance) {
    struct Star {
        std::uint32_t count = 0;
        std::array<std::uint32_t, 2> neighbours{};
    };
    std::vector<Star> stars(vertices.size());
    for (const auto& [from, to] : edges)
        stars[from].neighbours[stars[from].count++ % 2] = to;
    std::vector<bool> needless(vertices.size());
    for (std::size_t vertex = 0; vertex < stars.size(); ++vertex) {
        if (stars[vertex].count != 2) continue;
        const Vector3 a = vertices[stars[vertex].neighbours[0]] - vertices[vertex];
        const Vector3 b = vertices[stars[vertex].neighbours[1]] - vertices[vertex];
        needless[vertex] = a.dot(b) < 0 && a.cross(b).norm() <= tolerance * (a - b).norm();
    }
    return needless;
}

void chainLoops(std::span<Edge> edges, const std::vector<bool>& needless, FaceLoops& loops) {
    constexpr std::uint32_t used = std::numeric_limits<std::uint32_t>::max();
    std::ranges::sort(edges);
    loops.clear();
    for (Edge& first : edges) {
        for (Edge* edge = &first; edge->to != used;) {
            if (!needless[edge->from]) loops.items.push_back(edge->from);
            const std::uint32_t reached = std::exchange(edge->to, used);
            if (reached == first.from) break;
            const auto leaving = std::ranges::equal_range(edges, reached, {}, &Edge::from);
            const auto next = std::ranges::find_if(leaving, [](const Edge& other) { return other.to != used; });
            if (next != leaving.end()) edge = &*next;
        }
        loops.endLoop();
    }
}

} // namespace

Stitched stitch(const Fragments& fragments, std::span<const Vector3> preferred, double tolerance) {
    Welder welder(tolerance, preferred.size() + fragments.loops.items.size());
    for (const Vector3& point : preferred)
        welder.add(point);
    const Boundaries all = weldedEdges(fragments, welder);
    Stitched result{{.vertices = welder.takePoints()}};
    Boundaries outlines = outlinesOf(all, result.mesh.vertices, tolerance);
    const std::vector<bool> needless = needlessVertices(outlines.edges.items, result.mesh.vertices, tolerance);
    FaceLoops loops;
    for (std::size_t face = 0; face < outlines.faces.size(); ++face) {
        chainLoops(outlines.edges[face], needless, loops);
        addFace(result.mesh, loops);
        result.faces.resize(result.mesh.triangles.size(), outlines.faces[face]);
    }
    return result;
}

} // namespace soffit::geometry
