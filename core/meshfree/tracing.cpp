// traceOutline: borders to chains, chains to curves.
#include "core/meshfree/outline.h"

#include <map>

namespace soffit::meshfree {
namespace {

/// Points, from junction to junction or once around.
struct Chain {
    std::vector<int> points;
    int left = 0;
    int right = outside;
    bool hasJunction = true;
};

class ChainFinder {
public:
    ChainFinder(std::size_t pointCount, const std::vector<Border>& borders)
        : m_borders(borders), m_bordersAt(pointCount), m_used(borders.size()) {
        for (int i = 0; i < std::ssize(borders); ++i)
            for (const int point : {borders[i].from, borders[i].to})
                m_bordersAt[point].push_back(i);
    }

    std::vector<Chain> chains() {
        std::vector<Chain> found;
        for (const bool fromJunctions : {true, false})
            for (int point = 0; point < std::ssize(m_bordersAt); ++point)
                for (const int border : m_bordersAt[point])
                    if (!m_used[border] && isJunction(point) == fromJunctions) found.push_back(follow(point, border));
        return found;
    }

private:
    [[nodiscard]] bool isJunction(int point) const { return m_bordersAt[point].size() != 2; }

    Chain follow(int point, int border) {
        Chain chain{{point}, m_borders[border].left, m_borders[border].right, isJunction(point)};
        if (m_borders[border].from != point) std::swap(chain.left, chain.right);
        while (!m_used[border]) {
            m_used[border] = true;
            point = m_borders[border].from + m_borders[border].to - point;
            chain.points.push_back(point);
            if (!isJunction(point)) border = m_bordersAt[point][0] + m_bordersAt[point][1] - border;
        }
        if (chain.left == outside) {
            std::swap(chain.left, chain.right);
            std::ranges::reverse(chain.points);
        }
        return chain;
    }

    const std::vector<Border>& m_borders;
    std::vector<std::vector<int>> m_bordersAt;
    std::vector<bool> m_used;
};

/// The point farthest from any other is on the convex hull, so a loop that starts there starts on no straight edge.
void startAtExtreme(std::vector<int>& loop, const std::vector<Vector2>& points) {
    loop.pop_back();
    const Vector2 first = points[loop.front()];
    std::ranges::rotate(loop, std::ranges::max_element(loop, {}, [&](int i) { return (points[i] - first).norm(); }));
    loop.push_back(loop.front());
}

/// Douglas and Peucker's method, with a tolerance that drops only the points that lie on a chord.
std::vector<int> withoutIdlePoints(const std::vector<int>& chain, const std::vector<Vector2>& points) {
    constexpr double tolerance = 5e-7;
    std::vector<int> kept{chain.front()};
    std::vector<std::size_t> ends{chain.size() - 1};
    for (std::size_t start = 0; !ends.empty();) {
        const Segment chord{points[chain[start]], points[chain[ends.back()]]};
        std::size_t farthest = start;
        double most = tolerance;
        for (std::size_t i = start + 1; i < ends.back(); ++i) {
            const Vector2& point = points[chain[i]];
            const double distance = chord.from == chord.to ? (point - chord.from).norm() : chord.distanceTo(point);
            // The margin keeps the first of a row that is parallel to the chord, not one from its middle.
            if (distance <= most + (farthest == start ? 0 : tolerance / 2)) continue;
            most = distance;
            farthest = i;
        }
        if (farthest != start) {
            ends.push_back(farthest);
        } else {
            start = ends.back();
            kept.push_back(chain[start]);
            ends.pop_back();
        }
    }
    return kept;
}

bool isCorner(const Vector2& before, const Vector2& after, double deviation) {
    const double turn = std::abs(turnBetween(before, after));
    return turn > 12 * degree || turn * std::min(before.norm(), after.norm()) / 8 > 2 * deviation;
}

} // namespace

Outline traceOutline(const std::vector<Vector2>& points, const std::vector<Border>& borders, double deviation) {
    Outline outline;
    std::map<int, int> cornerNumbers;
    const auto cornerAt = [&](int point) {
        const auto [entry, isNew] = cornerNumbers.emplace(point, outline.corners.size());
        if (isNew) outline.corners.push_back(points[point]);
        return entry->second;
    };
    for (Chain& chain : ChainFinder(points.size(), borders).chains()) {
        if (!chain.hasJunction) startAtExtreme(chain.points, points);
        const std::vector<int> kept = withoutIdlePoints(chain.points, points);
        int start = kept.front();
        std::vector<Vector2> run{points[start]};
        for (std::size_t i = 1; i < kept.size(); ++i) {
            const Vector2& point = points[kept[i]];
            run.push_back(point);
            if (i + 1 < kept.size() && !isCorner(point - points[kept[i - 1]], points[kept[i + 1]] - point, deviation))
                continue;
            outline.curves.push_back(
                {Path(run, deviation), cornerAt(start), cornerAt(kept[i]), chain.left, chain.right});
            start = kept[i];
            run = {point};
        }
    }
    return outline;
}

} // namespace soffit::meshfree
