#include "core/geometry/forms/curve.h"

#include "core/geometry/limits.h"

namespace soffit::geometry {
namespace {

void transform(Line& line, const Transform& by) {
    line = {by * line.start, by * line.end};
}

void transform(Ellipse& ellipse, const Transform& by) {
    ellipse = {by * ellipse.centre, by.linear() * ellipse.x, by.linear() * ellipse.y};
}

void transform(SplinePointer& spline, const Transform& by) {
    auto moved = std::make_shared<Spline>(*spline);
    for (Vector3& pole : moved->poles)
        pole = by * pole;
    spline = std::move(moved);
}

void transform(Traced& traced, const Transform& by) {
    traced = [original = std::move(traced), by](double t) { return Vector3(by * original(t)); };
}

/// A corner of a polyline, with how far its fillet reaches along both edges.
struct Corner {
    Vector3 in = Vector3::Zero();
    Vector3 out = Vector3::Zero();
    double turn = 0;
    double reach = 0;
};

std::vector<Corner> cornersOf(std::span<const Vector3> points, std::span<const double> radii, bool closed) {
    const std::size_t count = points.size();
    std::vector<Corner> corners(count);
    for (std::size_t i = closed ? 0 : 1; i < (closed ? count : count - 1); ++i) {
        if (radii[i] <= 0) continue;
        Corner& corner = corners[i];
        corner.in = (points[i] - points[(i + count - 1) % count]).normalized();
        corner.out = (points[(i + 1) % count] - points[i]).normalized();
        const double sine = corner.in.cross(corner.out).norm();
        corner.turn = std::atan2(sine, corner.in.dot(corner.out));
        corner.reach = sine > 1e-6 ? radii[i] * std::tan(corner.turn / 2) : 0;
    }
    for (std::size_t i = 0; i < count; ++i) {
        Corner& next = corners[(i + 1) % count];
        const double wanted = corners[i].reach + next.reach;
        const double room = (points[(i + 1) % count] - points[i]).norm();
        if (wanted <= room) continue;
        corners[i].reach *= room / wanted;
        next.reach *= room / wanted;
    }
    return corners;
}

Segment offsetSegment(const Segment& segment, double distance, const Vector3& up) {
    const auto moved = [=](double t) {
        return Vector3(segment.at(t) + distance * up.cross(segment.tangentAt(t)).normalized());
    };
    if (segment.isStraight()) return {Line{moved(segment.from), moved(segment.to)}, 0, 1, segment.span};
    const auto* arc = std::get_if<Ellipse>(&segment.basis);
    if (arc == nullptr || !arc->isCircle() || std::abs(arc->x.dot(up)) + std::abs(arc->y.dot(up)) > samePoint)
        return {Traced(moved), segment.from, segment.to, segment.span};
    const double scale = (moved(0) - arc->centre).dot(arc->x) / arc->x.squaredNorm();
    return {Ellipse{arc->centre, scale * arc->x, scale * arc->y}, segment.from, segment.to, segment.span};
}

void mitre(Segment& first, Segment& second) {
    if (!first.isStraight() || !second.isStraight()) return;
    const Vector3 in = first.tangentAt(0);
    const Vector3 bisector = in + second.tangentAt(0);
    if (bisector.squaredNorm() < 1e-4) return;
    Vector3& end = std::get<Line>(first.basis).end;
    end += in * (second.start() - end).dot(in) / bisector.dot(in);
    std::get<Line>(second.basis).start = end;
}

} // namespace

Curve polyline(std::span<const Vector3> points) {
    Curve curve;
    curve.reserve(points.size());
    for (std::size_t i = 1; i < points.size(); ++i)
        curve.push_back({Line{points[i - 1], points[i]}});
    return curve;
}

Curve filleted(std::span<const Vector3> corners, std::span<const double> radii, bool closed) {
    if (corners.size() < 2) return {};
    const std::vector<Corner> fillets = cornersOf(corners, radii, closed);
    Curve curve;
    curve.reserve(2 * corners.size());
    for (std::size_t i = 0; i < (closed ? corners.size() : corners.size() - 1); ++i) {
        const std::size_t next = (i + 1) % corners.size();
        const Corner& fillet = fillets[next];
        const Line edge{corners[i] + fillets[i].reach * fillets[i].out, corners[next] - fillet.reach * fillet.in};
        if ((edge.end - edge.start).norm() > samePoint) curve.push_back({edge});
        if (fillet.reach <= samePoint) continue;
        const double radius = fillet.reach / std::tan(fillet.turn / 2);
        const Vector3 inwards = (fillet.out - fillet.in * fillet.in.dot(fillet.out)).normalized() * radius;
        curve.push_back({Ellipse{edge.end + inwards, -inwards, fillet.in * radius}, 0, fillet.turn});
    }
    return curve;
}

Curve transformed(Curve curve, const Transform& by) {
    for (Segment& segment : curve)
        std::visit([&](auto& basis) { transform(basis, by); }, segment.basis);
    return curve;
}

Curve reversed(Curve curve) {
    std::ranges::reverse(curve);
    for (Segment& segment : curve)
        std::swap(segment.from, segment.to);
    return curve;
}

Curve offset(const Curve& curve, double distance, const Vector3& up) {
    Curve moved;
    for (const Segment& segment : curve)
        if (!segment.isStraight() || segment.length() > samePoint)
            moved.push_back(offsetSegment(segment, distance, up));
    for (std::size_t i = 1; i < moved.size(); ++i)
        mitre(moved[i - 1], moved[i]);
    if (moved.size() > 2 && (curve.back().end() - curve.front().start()).norm() < samePoint)
        mitre(moved.back(), moved.front());
    return moved;
}

double lengthOf(const Curve& curve) {
    double length = 0;
    for (const Segment& segment : curve)
        length += segment.length();
    return length;
}

double spanOf(const Curve& curve) {
    double span = 0;
    for (const Segment& segment : curve)
        span += segment.span;
    return span;
}

Curve between(const Curve& curve, double from, double to) {
    if (to < from) return reversed(between(curve, std::min(from, to), std::max(from, to)));
    Curve part;
    double before = 0;
    for (const Segment& segment : curve) {
        const double first = std::max((from - before) / segment.span, 0.0);
        const double last = std::min((to - before) / segment.span, 1.0);
        before += segment.span;
        if (last - first > 1e-12)
            part.push_back(
                {segment.basis, segment.parameterAt(first), segment.parameterAt(last), (last - first) * segment.span});
    }
    return part;
}

Vector3 pointAtSpan(const Curve& curve, double span) {
    for (const Segment& segment : curve) {
        if (span < segment.span) return segment.at(segment.parameterAt(std::max(span, 0.0) / segment.span));
        span -= segment.span;
    }
    return curve.back().end();
}

double spanNearest(const Curve& curve, const Vector3& point) {
    double nearest = 0;
    double least = std::numeric_limits<double>::infinity();
    double before = 0;
    for (const Segment& segment : curve) {
        const double share = segment.shareNearest(point);
        const double distance = (segment.at(segment.parameterAt(share)) - point).norm();
        if (distance < least) least = distance, nearest = before + share * segment.span;
        before += segment.span;
    }
    return nearest;
}

Curve spannedByLength(Curve curve) {
    for (Segment& segment : curve)
        segment.span = segment.length();
    return curve;
}

} // namespace soffit::geometry
