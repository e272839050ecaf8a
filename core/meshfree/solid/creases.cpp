#include "core/meshfree/solid/creases.h"

#include "core/meshfree/solid/patches.h"

namespace soffit::meshfree {
namespace {

/// Edges, from junction to junction or once around.
struct Chain {
    std::vector<Vector3> points;
    int body = 0;
    double turn = 0;
};

class ChainFinder {
public:
    ChainFinder(const Skin& skin, const Facets& facets, const std::vector<int>& patchOf)
        : m_skin(skin), m_edgesAt(skin.vertices.size()) {
        for (const SkinEdge& edge : facets.edges) {
            if (patchOf[edge.left] == patchOf[edge.right] && std::abs(edge.turn) < sharpKink &&
                edge.left != edge.right && !isLine(edge))
                continue;
            for (const int vertex : {edge.from, edge.to})
                m_edgesAt[vertex].push_back(static_cast<int>(m_edges.size()));
            m_edges.push_back(edge);
        }
        m_used.resize(m_edges.size());
    }

    std::vector<Chain> chains() {
        std::vector<Chain> found;
        for (const bool fromJunctions : {true, false})
            for (int vertex = 0; vertex < std::ssize(m_edgesAt); ++vertex)
                for (const int edge : m_edgesAt[vertex])
                    if (!m_used[edge] && isJunction(vertex) == fromJunctions) found.push_back(follow(vertex, edge));
        return found;
    }

private:
    [[nodiscard]] bool isLine(const SkinEdge& edge) const {
        return m_skin.lines.contains(std::minmax(edge.from, edge.to));
    }
    [[nodiscard]] bool isJunction(int vertex) const {
        const std::vector<int>& edges = m_edgesAt[vertex];
        return edges.size() != 2 || isLine(m_edges[edges[0]]) != isLine(m_edges[edges[1]]);
    }

    Chain follow(int vertex, int edge) {
        Chain chain{{m_skin.vertices[vertex]}, m_skin.triangles[m_edges[edge].left].body};
        double length = 0;
        while (!m_used[edge]) {
            m_used[edge] = true;
            vertex = m_edges[edge].from + m_edges[edge].to - vertex;
            const double step = (m_skin.vertices[vertex] - chain.points.back()).norm();
            length += step;
            chain.turn += step * m_edges[edge].turn;
            chain.points.push_back(m_skin.vertices[vertex]);
            if (!isJunction(vertex)) edge = m_edgesAt[vertex][0] + m_edgesAt[vertex][1] - edge;
        }
        chain.turn /= std::max(length, samePlace);
        return chain;
    }

    const Skin& m_skin;
    std::vector<SkinEdge> m_edges;
    std::vector<std::vector<int>> m_edgesAt;
    std::vector<bool> m_used;
};

std::vector<Vector3> withoutIdlePoints(const std::vector<Vector3>& points) {
    std::vector<Vector3> kept{points.front()};
    for (std::size_t i = 1; i + 1 < points.size(); ++i)
        if (Chord{kept.back(), points[i + 1]}.distanceTo(points[i]) > samePlace / 8) kept.push_back(points[i]);
    kept.push_back(points.back());
    return kept;
}

bool isCorner(const Vector3& before, const Vector3& after, double spacing, double deviation) {
    const double kink = angleBetween(before, after);
    const double shorter = std::min(before.norm(), after.norm());
    return kink > sharpKink || (shorter > spacing / 4 && kink * shorter / 8 > 2 * deviation);
}

} // namespace

Vector3 Crease::at(double station) const {
    const std::size_t i = std::upper_bound(stations.begin() + 1, stations.end() - 1, station) - stations.begin() - 1;
    return chord(i).at((station - stations[i]) / (stations[i + 1] - stations[i]));
}

double Crease::stationNearest(const Vector3& point) const {
    double best = 0;
    double least = HUGE_VAL;
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const double share = chord(i).shareNearest(point);
        const double square = (chord(i).at(share) - point).squaredNorm();
        if (square >= least) continue;
        least = square;
        best = std::lerp(stations[i], stations[i + 1], share);
    }
    return best;
}

std::vector<Crease> findCreases(const Skin& skin, const Facets& facets, const std::vector<int>& patchOfTriangle,
                                double spacing) {
    std::vector<Crease> creases;
    for (const Chain& chain : ChainFinder(skin, facets, patchOfTriangle).chains()) {
        const std::vector<Vector3> points = withoutIdlePoints(chain.points);
        Crease run{{points.front()}, {0}, chain.body, chain.turn};
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Vector3 step = points[i] - points[i - 1];
            run.points.push_back(points[i]);
            run.stations.push_back(run.length() + step.norm());
            if (i + 1 < points.size() && !isCorner(step, points[i + 1] - points[i], spacing, skin.deviation)) continue;
            if (run.length() > samePlace) creases.push_back(run);
            run.points = {points[i]};
            run.stations = {0};
        }
    }
    std::ranges::stable_sort(creases, std::greater(),
                             [](const Crease& crease) { return std::ilogb(1.234 * crease.length()); });
    return creases;
}

} // namespace soffit::meshfree
