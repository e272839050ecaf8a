#include "core/geometry/meshing/curved_faces.h"

#include "core/geometry/limits.h"
#include "core/geometry/meshing/delaunay.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/repair.h"
#include "core/geometry/meshing/sampling.h"
#include "core/geometry/meshing/unrolling.h"

#include <set>
#include <utility>

namespace soffit::geometry {
namespace {

/// How many equal chords a straight path through the parameter plane needs on the surface.
double chordsAlong(const Chart& chart, const Vector2& from, const Vector2& to, const Fineness& fineness) {
    const Segment path{Traced([&](double t) { return chart.at(from + t * (to - from)); })};
    const std::vector<double> ends = chordEnds(path, fineness);
    double shortest = 1;
    for (std::size_t i = 1; i < ends.size(); ++i)
        shortest = std::min(shortest, ends[i] - ends[i - 1]);
    return std::min(std::round(1 / shortest), 2.0 * static_cast<double>(ends.size() - 1));
}

/// Equal cells over a face's parameters. In the grid's own coordinates, each is a unit square.
class Grid {
public:
    Grid(const Chart& chart, const Box2& box, const Fineness& fineness) : m_box(box) {
        const auto at = [&](double u, double v) {
            return Vector2(box.min() + box.sizes().cwiseProduct(Vector2(u, v)));
        };
        for (const double share : {0.0, 0.3, 0.5, 0.8, 1.0}) {
            m_counts.x() = std::max(m_counts.x(), chordsAlong(chart, at(0, share), at(1, share), fineness));
            m_counts.y() = std::max(m_counts.y(), chordsAlong(chart, at(share, 0), at(share, 1), fineness));
        }
        // A twisted patch is straight along both parameters, and yet curved.
        if (m_counts.maxCoeff() == 1 && std::holds_alternative<SplineSurface>(chart.surface().basis))
            m_counts.setConstant(std::max(chordsAlong(chart, at(0, 0), at(1, 1), fineness),
                                          chordsAlong(chart, at(1, 0), at(0, 1), fineness)));
        checkVertexCount(static_cast<std::size_t>(m_counts.prod()));
        m_isNearEdge.resize(static_cast<std::size_t>((m_counts.array() + 1).prod()));
    }

    [[nodiscard]] Vector2 cellsOf(const Vector2& uv) const {
        return (uv - m_box.min()).cwiseQuotient(m_box.sizes()).cwiseProduct(m_counts);
    }
    [[nodiscard]] Vector2 parametersOf(const Vector2& cells) const {
        return m_box.min() + cells.cwiseQuotient(m_counts).cwiseProduct(m_box.sizes());
    }
    /// Squeezing a straight direction makes the triangles run along it.
    [[nodiscard]] Vector2 squeeze() const {
        return m_counts.unaryExpr([](double count) { return count == 1 ? 0.05 : 1.0; });
    }

    /// Nodes too near an edge would make slivers.
    void keepClearOf(const Vector2& from, const Vector2& to) {
        const double steps = std::ceil(std::min(8 * (to - from).norm(), 8 * m_counts.sum())) + 1;
        for (int step = 0; step <= steps; ++step) {
            const Vector2 point = from + step / steps * (to - from);
            const Vector2 node = point.array().round().max(0).min(m_counts.array());
            if ((point - node).norm() < 0.4) m_isNearEdge[indexOf(node)] = true;
        }
    }

    void addInnerNodes(std::vector<Vector2>& points) const {
        for (int i = 1; i < m_counts.x(); ++i)
            for (int j = 1; j < m_counts.y(); ++j)
                if (!m_isNearEdge[indexOf({i, j})]) points.emplace_back(i, j);
    }

private:
    [[nodiscard]] std::size_t indexOf(const Vector2& node) const {
        return static_cast<std::size_t>(node.x() * (m_counts.y() + 1) + node.y());
    }

    Box2 m_box;
    Vector2 m_counts = Vector2::Ones();
    std::vector<bool> m_isNearEdge;
};

/// Seams and the sides of a whole patch are no edges of the B-rep, so they are divided here.
ChartLoop withSeamsDivided(const ChartLoop& loop, const Grid& grid,
                           const std::set<std::pair<std::uint32_t, std::uint32_t>>& chords) {
    ChartLoop divided;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const ChartPoint& from = loop[i];
        const ChartPoint& to = loop[(i + 1) % loop.size()];
        divided.push_back(from);
        if (chords.contains(std::minmax(from.vertex, to.vertex))) continue;
        const double count = std::round((grid.cellsOf(to.uv) - grid.cellsOf(from.uv)).cwiseAbs().maxCoeff());
        const bool isPole = from.vertex == to.vertex && from.vertex != ChartPoint::noVertex;
        for (int step = 1; step < count; ++step)
            divided.push_back(
                {from.uv + step / count * (to.uv - from.uv), isPole ? from.vertex : ChartPoint::noVertex});
    }
    return divided;
}

std::set<std::pair<std::uint32_t, std::uint32_t>> chordsOf(const FaceLoops& loops) {
    std::set<std::pair<std::uint32_t, std::uint32_t>> chords;
    for (std::size_t i = 0; i < loops.size(); ++i)
        for (std::uint32_t before = loops[i].back(); const std::uint32_t vertex : loops[i])
            chords.emplace(std::min(before, vertex), std::max(before, vertex)), before = vertex;
    return chords;
}

void addCurvedFace(Mesh& mesh, const Brep::Face& face, FaceLoops loops, const Fineness& fineness) {
    for (std::size_t i = 0; !face.sameSense && i < loops.size(); ++i)
        std::ranges::reverse(loops[i]);
    const Chart chart(*face.surface);
    std::vector<ChartLoop> laid = unroll(chart, mesh.vertices, loops);
    const Box2 box = boundsOf(laid.front());
    const auto lost = [] {
        return unbuildable(Text("A curved face cannot be divided into triangles, and is left out."));
    };
    if (!std::isfinite(box.volume())) throw lost();
    if (box.volume() <= 0) return;
    const bool facesBack = (signedArea(laid.front()) < 0) == face.sameSense;
    Grid grid(chart, box, fineness);
    const auto chords = chordsOf(loops);
    Polygon polygon;
    std::vector<std::uint32_t> vertices;
    for (ChartLoop& loop : laid) {
        if ((signedArea(loop) > 0) != (&loop == &laid.front())) std::ranges::reverse(loop);
        for (Vector2 before = grid.cellsOf(loop.back().uv);
             const ChartPoint& point : withSeamsDivided(loop, grid, chords)) {
            polygon.items.push_back(grid.cellsOf(point.uv));
            vertices.push_back(point.vertex);
            grid.keepClearOf(std::exchange(before, polygon.items.back()), polygon.items.back());
        }
        polygon.endLoop(1);
    }
    grid.addInnerNodes(polygon.items);
    for (Vector2& point : polygon.items)
        point = point.cwiseProduct(grid.squeeze());
    std::vector<Triangle> triangles = delaunay(polygon.items, polygon.ends);
    if (triangles.empty()) throw lost();
    vertices.resize(polygon.items.size(), ChartPoint::noVertex);
    for (Triangle& triangle : triangles) {
        for (std::uint32_t& corner : triangle) {
            if (vertices[corner] == ChartPoint::noVertex) {
                vertices[corner] = static_cast<std::uint32_t>(mesh.vertices.size());
                mesh.vertices.push_back(
                    chart.at(grid.parametersOf(polygon.items[corner].cwiseQuotient(grid.squeeze()))));
            }
            corner = vertices[corner];
        }
        if (facesBack) std::swap(triangle[1], triangle[2]);
        mesh.triangles.push_back(triangle);
    }
}

/// The vertices along each edge.
std::vector<std::vector<std::uint32_t>> divideEdges(const Brep& brep, const Fineness& fineness, Mesh& mesh) {
    std::vector<std::vector<std::uint32_t>> edges;
    std::map<std::array<double, 3>, std::uint32_t> known;
    const auto vertexAt = [&](const Vector3& point) {
        const auto [entry, isNew] = known.try_emplace({point.x(), point.y(), point.z()}, mesh.vertices.size());
        if (isNew) mesh.vertices.push_back(point);
        return entry->second;
    };
    for (const Brep::Edge& edge : brep.edges) {
        const std::vector<Vector3> points = pointsAlong(edge.curve, fineness);
        edges.push_back({vertexAt(edge.start)});
        for (std::size_t i = 1; i + 1 < points.size(); ++i)
            edges.back().push_back(vertexAt(points[i]));
        edges.back().push_back(vertexAt(edge.end));
        checkVertexCount(mesh.vertices.size());
    }
    return edges;
}

FaceLoops loopsOf(const Brep::Face& face, const std::vector<std::vector<std::uint32_t>>& edges) {
    FaceLoops loops;
    for (const Brep::Loop& loop : face.loops) {
        std::vector<std::uint32_t> run;
        for (const auto& [index, forward] : loop) {
            run.insert(run.end(), edges[index].begin(), edges[index].end());
            if (!forward) std::reverse(run.end() - std::ssize(edges[index]), run.end());
            checkVertexCount(run.size());
        }
        run.erase(std::unique(run.begin(), run.end()), run.end());
        if (run.size() > 1 && run.back() == run.front()) run.pop_back();
        loops.items.insert(loops.items.end(), run.begin(), run.end());
        loops.endLoop();
    }
    return loops;
}

} // namespace

Mesh meshOf(const Brep& brep, const Fineness& fineness, Problems& problems) {
    Mesh mesh;
    const auto edges = divideEdges(brep, fineness, mesh);
    for (const Brep::Face& face : brep.faces) {
        FaceLoops loops = loopsOf(face, edges);
        try {
            if (face.surface && (face.loops.empty() || !std::holds_alternative<Plane>(face.surface->basis))) {
                if (loops.size() > 0 || face.loops.empty()) addCurvedFace(mesh, face, std::move(loops), fineness);
            } else {
                orientHoles(mesh.vertices, loops);
                addFace(mesh, loops);
            }
        } catch (const Refusal& refusal) {
            problems.insert(problems.end(), refusal.problems().begin(), refusal.problems().end());
        }
        checkVertexCount(mesh.vertices.size());
    }
    weld(mesh, samePoint);
    repair(mesh, brep.solid ? Meant::Solid : Meant::Surface);
    return mesh;
}

} // namespace soffit::geometry
