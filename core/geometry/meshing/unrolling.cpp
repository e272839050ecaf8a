#include "core/geometry/meshing/unrolling.h"

#include "core/geometry/limits.h"

namespace soffit::geometry {
namespace {

/// A loop that goes round the surface, and so ends whole periods from its start.
struct Girdle {
    ChartLoop points;
    Vector2 shift;
};

Refusal unboundedFace() {
    return unbuildable(Text("The edges of a curved face of this shape do not enclose a part of its surface."));
}

/// A pole is a whole side of the parameter plane, along which the loop keeps the face to its left.
Vector2 beyondPole(const Chart& chart, const Vector2& pole, int idle, Vector2 next) {
    next = chart.nextTo(next, pole);
    const bool isHighSide = pole[1 - idle] > next[1 - idle];
    const double sense = isHighSide == (idle == 0) ? -1 : 1;
    if (sense * (next[idle] - pole[idle]) < 1e-6) next[idle] += sense * chart.period()[idle];
    return next;
}

ChartLoop throughPoles(const Chart& chart, const ChartLoop& raw) {
    ChartLoop loop;
    ChartPoint next = raw[1];
    for (std::size_t i = 0; i < raw.size(); ++i) {
        const ChartPoint point = i == 0 ? raw[0] : next;
        next = raw[(i + 1) % raw.size()];
        const std::optional<int> idle = chart.idleParameterAt(point.uv);
        if (!idle) {
            loop.push_back(point);
            next.uv = chart.nextTo(next.uv, point.uv);
            continue;
        }
        ChartPoint pole = point;
        if (i > 0) {
            pole.uv[*idle] = loop.back().uv[*idle];
            loop.push_back(pole);
            next.uv = beyondPole(chart, pole.uv, *idle, next.uv);
        }
        pole.uv[*idle] = next.uv[*idle];
        loop.push_back(pole);
    }
    const int idle = *chart.idleParameterAt(raw[0].uv);
    ChartPoint closing = loop.front();
    closing.uv[idle] = loop.back().uv[idle];
    loop.push_back(closing);
    return loop;
}

Girdle layOut(const Chart& chart, std::span<const Vector3> vertices, std::span<const std::uint32_t> indices) {
    ChartLoop loop;
    for (const std::uint32_t vertex : indices)
        loop.push_back({chart.parametersOf(vertices[vertex]), vertex});
    const auto pole =
        std::ranges::find_if(loop, [&](const ChartPoint& at) { return chart.idleParameterAt(at.uv).has_value(); });
    if (pole != loop.end()) {
        std::ranges::rotate(loop, pole);
        return {throughPoles(chart, loop), Vector2::Zero()};
    }
    for (std::size_t i = 1; i < loop.size(); ++i)
        loop[i].uv = chart.nextTo(loop[i].uv, loop[i - 1].uv);
    const Vector2 shift = chart.nextTo(loop.front().uv, loop.back().uv) - loop.front().uv;
    return {std::move(loop), shift};
}

/// Once round from `start`, with that point at both ends.
ChartLoop opened(const Girdle& girdle, std::size_t start) {
    ChartLoop run;
    for (std::size_t i = start; i <= start + girdle.points.size(); ++i) {
        run.push_back(girdle.points[i % girdle.points.size()]);
        if (i >= girdle.points.size()) run.back().uv += girdle.shift;
    }
    return run;
}

void moveBy(ChartLoop& loop, const Vector2& shift) {
    for (ChartPoint& point : loop)
        point.uv += shift;
}

/// The point of a girdle that is furthest round from the holes, or nearest to one place.
std::size_t seamStart(const Chart& chart, const Girdle& girdle, int axis, std::span<const ChartLoop> loops,
                      double sign) {
    const auto score = [&](const ChartPoint& point) {
        double gap = chart.period()[axis];
        for (const ChartLoop& loop : loops)
            for (const ChartPoint& other : loop)
                gap = std::min(gap, std::abs((chart.nextTo(other.uv, point.uv) - point.uv)[axis]));
        return sign * gap;
    };
    std::vector<double> scores(girdle.points.size());
    std::ranges::transform(girdle.points, scores.begin(), score);
    return static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
}

/// The band between two girdles, or between one and the pole to its left.
ChartLoop bandOf(const Chart& chart, std::vector<Girdle> girdles, std::span<const ChartLoop> holes) {
    const int axis = girdles[0].shift.x() != 0 ? 0 : 1;
    const int across = 1 - axis;
    const double left = (girdles[0].shift[axis] > 0) == (axis == 0) ? 1 : -1;
    ChartLoop band = opened(girdles[0], seamStart(chart, girdles[0], axis, holes, 1));
    if (girdles.size() == 1) {
        for (Vector2 corner : {band.back().uv, band.front().uv}) {
            corner[across] = (left > 0 ? chart.domain().max() : chart.domain().min())[across];
            if (!corner.allFinite()) throw unboundedFace();
            band.push_back({corner});
        }
        return band;
    }
    Girdle& other = girdles[1];
    if (other.shift.dot(girdles[0].shift) > 0) {
        std::ranges::reverse(other.points);
        other.shift = -other.shift;
    }
    ChartLoop back = opened(other, seamStart(chart, other, axis, std::array{ChartLoop{band.back()}}, -1));
    Vector2 start = chart.nextTo(back.front().uv, band.back().uv);
    if (left * (start - band.back().uv)[across] < 0) start[across] += left * chart.period()[across];
    moveBy(back, start - back.front().uv);
    band.insert(band.end(), back.begin(), back.end());
    return band;
}

ChartLoop cornersOf(const Box2& box) {
    return {{box.min()}, {box.corner(Box2::BottomRight)}, {box.max()}, {box.corner(Box2::TopLeft)}};
}

/// A sphere or torus has no rim, so a clockwise loop is a hole in all of it. This is the outline around such a hole.
std::optional<ChartLoop> wholeAround(const Chart& chart, const ChartLoop& loop) {
    const auto& basis = chart.surface().basis;
    if (!std::holds_alternative<Sphere>(basis) && !std::holds_alternative<Torus>(basis)) return std::nullopt;
    const Box2 hole = boundsOf(loop);
    Box2 whole = chart.domain();
    whole.translate((chart.period().array() > 0).select(hole.center() - whole.center(), Vector2::Zero()));
    const double margin = std::min((hole.min() - whole.min()).minCoeff(), (whole.max() - hole.max()).minCoeff());
    return signedArea(loop) < 0 && margin > 1e-3 ? std::optional(cornersOf(whole)) : std::nullopt;
}

} // namespace

double signedArea(const ChartLoop& loop) {
    double twice = 0;
    for (std::size_t i = 2; i < loop.size(); ++i)
        twice += cross(loop[i - 1].uv - loop[0].uv, loop[i].uv - loop[0].uv);
    return twice / 2;
}

Box2 boundsOf(const ChartLoop& loop) {
    Box2 box;
    for (const ChartPoint& point : loop)
        box.extend(point.uv);
    return box;
}

std::vector<ChartLoop> unroll(const Chart& chart, std::span<const Vector3> vertices, const FaceLoops& loops) {
    std::vector<ChartLoop> result;
    std::vector<Girdle> girdles;
    for (std::size_t i = 0; i < loops.size(); ++i) {
        Girdle laid = layOut(chart, vertices, loops[i]);
        if (laid.shift.isZero(0)) {
            result.push_back(std::move(laid.points));
        } else {
            girdles.push_back(std::move(laid));
        }
    }
    if (girdles.size() > 2) throw unboundedFace();
    std::ranges::sort(result, std::greater(), [](const ChartLoop& loop) { return std::abs(signedArea(loop)); });
    if (!girdles.empty()) {
        result.insert(result.begin(), bandOf(chart, std::move(girdles), result));
    } else if (!result.empty()) {
        if (std::optional<ChartLoop> whole = wholeAround(chart, result.front()))
            result.insert(result.begin(), std::move(*whole));
    } else {
        const Box2 patch = chart.surface().patch.value_or(chart.domain());
        if (!patch.sizes().allFinite()) throw unboundedFace();
        result.push_back(cornersOf(patch));
    }
    const Vector2 middle = boundsOf(result.front()).center();
    for (ChartLoop& hole : std::span(result).subspan(1)) {
        const Vector2 centre = boundsOf(hole).center();
        moveBy(hole, chart.nextTo(centre, middle) - centre);
    }
    return result;
}

} // namespace soffit::geometry
