#include "core/frame/shapes/region.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace soffit::frame {
namespace {

/// Exporters round coordinates, so corners that are meant to be one may lie this far apart.
constexpr double slack = 2e-5;

Loop withoutNeedlessCorners(Loop loop) {
    for (std::size_t before = 0; before != loop.size();) {
        before = loop.size();
        for (std::size_t i = 0; i < loop.size() && loop.size() > 2;) {
            const Vector2 back = loop[(i + loop.size() - 1) % loop.size()] - loop[i];
            const Vector2 ahead = loop[(i + 1) % loop.size()] - loop[i];
            if (std::abs(cross(back, ahead)) <= slack / 4 * std::max(back.norm(), ahead.norm()))
                loop.erase(loop.begin() + static_cast<std::ptrdiff_t>(i));
            else
                ++i;
        }
    }
    return loop;
}

/// Hands out each segment once, found by either of its ends.
class SegmentPool {
public:
    explicit SegmentPool(const std::vector<Segment>& segments) : m_segments(segments), m_taken(segments.size()) {
        for (std::size_t i = 0; i < segments.size(); ++i) {
            m_ends.emplace(keyOf(segments[i].from), i);
            m_ends.emplace(keyOf(segments[i].to), i);
        }
    }

    bool take(std::size_t index) { return !std::exchange(m_taken[index], char{1}); }

    /// The other end of the segment that best continues from `point`.
    std::optional<Vector2> takeFrom(const Vector2& point) {
        std::optional<std::size_t> best;
        double least = 2 * slack;
        Vector2 next;
        const auto last = m_ends.upper_bound(keyOf(point) + 2 * slack);
        for (auto end = m_ends.lower_bound(keyOf(point) - 2 * slack); end != last; ++end) {
            if (m_taken[end->second]) continue;
            const Segment& segment = m_segments[end->second];
            const double forwards = (segment.from - point).norm();
            const double backwards = (segment.to - point).norm() + slack / 100;
            if (std::min(forwards, backwards) >= least) continue;
            least = std::min(forwards, backwards);
            best = end->second;
            next = forwards < backwards ? segment.to : segment.from;
        }
        if (!best) return std::nullopt;
        take(*best);
        return next;
    }

private:
    /// Along a direction that no usual edge is square to.
    static double keyOf(const Vector2& point) { return 0.8 * point.x() + 0.6 * point.y(); }

    const std::vector<Segment>& m_segments;
    std::vector<char> m_taken;
    std::multimap<double, std::size_t> m_ends;
};

} // namespace

double Segment::distanceTo(const Vector2& point) const {
    const double squared = (to - from).squaredNorm();
    return (point - at(squared > 0 ? std::clamp((point - from).dot(to - from) / squared, 0.0, 1.0) : 0)).norm();
}

std::optional<double> meetingShare(const Segment& first, const Segment& second) {
    const double turn = cross(first.to - first.from, second.to - second.from);
    if (std::abs(turn) <= 1e-6 * first.length() * second.length()) return std::nullopt;
    return cross(second.from - first.from, second.to - second.from) / turn;
}

Interval sharesInside(const Segment& segment, const Box2& box) {
    Interval shares{0, 1};
    for (const int axis : {0, 1}) {
        const double start = segment.from[axis];
        const double step = segment.to[axis] - start;
        if (std::abs(step) < 1e-12) {
            if (start < box.min()[axis] || start > box.max()[axis]) return {};
            continue;
        }
        const double first = (box.min()[axis] - start) / step;
        const double second = (box.max()[axis] - start) / step;
        shares = {std::max(shares.low, std::min(first, second)), std::min(shares.high, std::max(first, second))};
    }
    return shares;
}

std::vector<Segment> edgesOf(const Region& region) {
    std::vector<Segment> edges;
    for (const Loop& loop : region)
        for (std::size_t i = 0; i < loop.size(); ++i)
            edges.push_back({loop[i], loop[(i + 1) % loop.size()]});
    return edges;
}

Box2 boundsOf(const Region& region) {
    Box2 bounds;
    for (const Loop& loop : region)
        for (const Vector2& corner : loop)
            bounds.extend(corner);
    return bounds;
}

Vector2 lengthwiseOf(std::vector<Vector2> points) {
    // One side of that rectangle lies on the convex hull, which Andrew's monotone chain finds.
    std::ranges::sort(points, {}, [](const Vector2& point) { return std::pair(point.x(), point.y()); });
    Loop hull;
    for (int half = 0; half < 2; ++half, std::ranges::reverse(points)) {
        const std::size_t fixed = hull.size();
        for (const Vector2& point : points) {
            while (hull.size() > fixed + 1 && cross(hull.back() - hull.end()[-2], point - hull.back()) <= 1e-12)
                hull.pop_back();
            hull.push_back(point);
        }
    }
    Vector2 best = Vector2::UnitX();
    double least = HUGE_VAL;
    for (const Segment& edge : edgesOf({hull})) {
        if (edge.length() < slack) continue;
        const Vector2 along = edge.direction();
        Box2 bounds;
        for (const Vector2& corner : hull)
            bounds.extend(Vector2(along.dot(corner), cross(along, corner)));
        if (bounds.volume() >= least) continue;
        least = bounds.volume();
        best = bounds.sizes().x() >= bounds.sizes().y() ? along : along.unitOrthogonal();
    }
    return best;
}

Moments momentsOf(const Region& region) {
    // By Green's theorem, about the middle of the region so that no digits are lost.
    const Vector2 middle = boundsOf(region).center();
    Moments sums;
    for (const Segment& edge : edgesOf(region)) {
        const Vector2 a = edge.from - middle;
        const Vector2 b = edge.to - middle;
        const double area = cross(a, b) / 2;
        sums.area += area;
        sums.centroid += area * (a + b) / 3;
        sums.xx += area * (a.x() * a.x() + a.x() * b.x() + b.x() * b.x()) / 6;
        sums.yy += area * (a.y() * a.y() + a.y() * b.y() + b.y() * b.y()) / 6;
        sums.xy += area * (2 * a.x() * a.y() + a.x() * b.y() + b.x() * a.y() + 2 * b.x() * b.y()) / 12;
    }
    if (sums.area == 0) return {};
    const Vector2 c = sums.centroid / sums.area;
    return {sums.area, middle + c, sums.xx - sums.area * c.x() * c.x(), sums.yy - sums.area * c.y() * c.y(),
            sums.xy - sums.area * c.x() * c.y()};
}

bool contains(const Region& region, const Vector2& point) {
    int winding = 0;
    for (const Loop& loop : region) {
        for (std::size_t i = 0; i < loop.size(); ++i) {
            const Vector2 a = loop[i] - point;
            const Vector2 b = loop[(i + 1) % loop.size()] - point;
            if (a.y() <= 0 && b.y() > 0 && cross(a, b) > 0) ++winding;
            if (a.y() > 0 && b.y() <= 0 && cross(a, b) < 0) --winding;
        }
    }
    return winding > 0;
}

bool reaches(const Region& region, const Vector2& point, double margin) {
    return contains(region, point) ||
           std::ranges::any_of(edgesOf(region), [&](const Segment& edge) { return edge.distanceTo(point) <= margin; });
}

std::vector<Segment> clipped(const Segment& segment, const Region& region, double margin) {
    const double length = segment.length();
    if (length <= margin) return {};
    std::set<double> cuts{0, 1};
    for (const Segment& edge : edgesOf(region)) {
        if (segment.distanceTo(edge.from) <= margin)
            cuts.insert(std::clamp((edge.from - segment.from).dot(segment.direction()) / length, 0.0, 1.0));
        const std::optional<double> share = meetingShare(segment, edge);
        if (share && *share > 0 && *share < 1 && edge.distanceTo(segment.at(*share)) <= slack) cuts.insert(*share);
    }
    std::vector<Segment> stretches;
    bool continues = false;
    for (auto cut = std::next(cuts.begin()); cut != cuts.end(); ++cut) {
        const Segment stretch{segment.at(*std::prev(cut)), segment.at(*cut)};
        const bool inside = reaches(region, stretch.at(0.5), margin);
        if (inside && continues) stretches.back().to = stretch.to;
        if (inside && !continues) stretches.push_back(stretch);
        continues = inside;
    }
    std::erase_if(stretches, [&](const Segment& stretch) { return stretch.length() <= margin; });
    return stretches;
}

Region mapped(Region region, const std::function<Vector2(const Vector2&)>& map) {
    for (Loop& loop : region)
        std::ranges::transform(loop, loop.begin(), map);
    return region;
}

Region simplified(const Region& region) {
    Region simple;
    for (const Loop& loop : region)
        if (Loop corners = withoutNeedlessCorners(loop); corners.size() > 2) simple.push_back(std::move(corners));
    return simple;
}

Region chained(const std::vector<Segment>& segments) {
    SegmentPool pool(segments);
    Region region;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        if (!pool.take(i)) continue;
        Loop loop{segments[i].from, segments[i].to};
        while (const std::optional<Vector2> next = pool.takeFrom(loop.back()))
            loop.push_back(*next);
        if ((loop.back() - loop.front()).norm() <= 2 * slack) region.push_back(std::move(loop));
    }
    return simplified(region);
}

Region united(const Region& region) {
    if (region.size() < 2) return region;
    std::vector<Vector2> points;
    std::vector<IndexPair> edges;
    for (const Segment& edge : edgesOf(region)) {
        edges.push_back({points.size(), points.size() + 1});
        points.insert(points.end(), {edge.from, edge.to});
    }
    // The hairline gaps that rounding leaves between plates that touch count as inside.
    const auto isInside = [&](const Vector2& point) { return reaches(region, point, slack / 2); };
    const Triangulation triangulation = triangulate(points, edges);
    std::set<IndexPair> border;
    for (const IndexTriple& triangle : trianglesWhere(triangulation, isInside))
        for (std::size_t side = 0; side < 3; ++side)
            if (border.erase({triangle[(side + 1) % 3], triangle[side]}) == 0)
                border.insert({triangle[side], triangle[(side + 1) % 3]});
    std::vector<Segment> segments;
    segments.reserve(border.size());
    for (const auto& [from, to] : border)
        segments.push_back({triangulation.points[from], triangulation.points[to]});
    return chained(segments);
}

std::vector<IndexTriple> trianglesWhere(const Triangulation& triangulation,
                                        const std::function<bool(const Vector2&)>& isInside) {
    const std::vector<Vector2>& at = triangulation.points;
    std::vector<IndexTriple> inside;
    for (const std::vector<IndexTriple>& cell : triangulation.cells) {
        const auto [a, b, c] = std::ranges::max(
            cell, {}, [&](const IndexTriple& t) { return cross(at[t[1]] - at[t[0]], at[t[2]] - at[t[0]]); });
        if (isInside((at[a] + at[b] + at[c]) / 3)) inside.insert(inside.end(), cell.begin(), cell.end());
    }
    return inside;
}

} // namespace soffit::frame
