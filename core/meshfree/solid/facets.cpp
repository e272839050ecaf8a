#include "core/meshfree/solid/facets.h"

#include <numeric>

namespace soffit::meshfree {
namespace {

std::vector<SkinEdge> edgesOf(const Skin& skin) {
    std::vector<SkinEdge> halves;
    halves.reserve(3 * skin.triangles.size());
    for (int triangle = 0; triangle < std::ssize(skin.triangles); ++triangle) {
        const std::array<int, 3>& corners = skin.triangles[triangle].corners;
        for (int side = 0; side < 3; ++side)
            halves.push_back({corners[side], corners[(side + 1) % 3], triangle, triangle});
    }
    const auto endsOf = [](const SkinEdge& edge) { return std::minmax({edge.from, edge.to}); };
    std::ranges::stable_sort(halves, {}, endsOf);
    std::vector<SkinEdge> edges;
    for (std::size_t first = 0, end = 0; first < halves.size(); first = end) {
        while (end < halves.size() && endsOf(halves[end]) == endsOf(halves[first]))
            ++end;
        edges.push_back(halves[first]);
        if (end - first == 2) edges.back().right = halves[first + 1].left;
    }
    return edges;
}

bool liesIn(const TriangleCorners& corners, const Vector3& normal, const Vector3& origin) {
    const auto isOnPlane = [&](const Vector3& corner) { return std::abs(normal.dot(corner - origin)) < samePlace; };
    const bool isSliver = corners.areaVector().norm() < samePlace * corners.box().diagonal().norm();
    return std::ranges::all_of(corners, isOnPlane) && (isSliver || corners.areaVector().dot(normal) > 0);
}

void addBorder(Facet& facet, int other, double length) {
    facet.perimeter += length;
    const auto known = std::ranges::find(facet.neighbours, other, &std::pair<int, double>::first);
    (known != facet.neighbours.end() ? *known : facet.neighbours.emplace_back(other, 0)).second += length;
}

} // namespace

Facets::Facets(const Skin& skin) : ofTriangle(skin.triangles.size(), -1), edges(edgesOf(skin)) {
    std::vector<std::vector<int>> across(skin.triangles.size());
    for (const SkinEdge& edge : edges) {
        across[edge.left].push_back(edge.right);
        across[edge.right].push_back(edge.left);
    }
    std::vector<double> areas(skin.triangles.size());
    for (int triangle = 0; triangle < std::ssize(areas); ++triangle)
        areas[triangle] = skin.cornersOf(triangle).areaVector().norm();
    // Large triangles lead, since their planes are surest. Those of like size keep their order despite rounding.
    std::vector<int> order(areas.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int triangle) { return std::ilogb(1.234 * areas[triangle]); });

    for (const int seed : order) {
        if (ofTriangle[seed] >= 0) continue;
        ofTriangle[seed] = static_cast<int>(all.size());
        Facet& facet = all.emplace_back(Facet{skin.cornersOf(seed).areaVector().normalized()});
        for (std::vector<int> waiting{seed}; !waiting.empty();) {
            const int triangle = waiting.back();
            waiting.pop_back();
            facet.area += areas[triangle];
            for (const int other : across[triangle]) {
                if (ofTriangle[other] >= 0 || !liesIn(skin.cornersOf(other), facet.normal, skin.cornersOf(seed)[0]))
                    continue;
                ofTriangle[other] = ofTriangle[seed];
                waiting.push_back(other);
            }
        }
    }
    for (SkinEdge& edge : edges) {
        const int left = ofTriangle[edge.left];
        const int right = ofTriangle[edge.right];
        const Vector3 along = skin.vertices[edge.to] - skin.vertices[edge.from];
        if (left == right) continue;
        edge.turn = std::copysign(kinkBetween(left, right), all[left].normal.cross(all[right].normal).dot(along));
        addBorder(all[left], right, along.norm());
        addBorder(all[right], left, along.norm());
    }
}

} // namespace soffit::meshfree
