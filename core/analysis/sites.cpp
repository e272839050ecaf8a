#include "core/analysis/sites.h"

#include "core/analysis/face_warnings.h"

namespace soffit::analysis {
namespace {

using meshfree::degree;
using meshfree::Outline;
using meshfree::Span;
using meshfree::Station;

/// How far a depth lies beyond the material.
double depthMiss(const Section& section, double depth) {
    const auto [least, greatest] = section.projection().reach();
    return std::abs(depth - std::clamp(depth, least, greatest));
}

/// The boundary curves that make one smooth face with this one. Short facets with slight kinks stand for a curve.
std::set<int> faceAround(const Outline& outline, int start) {
    const std::vector<int> next = outline.successors();
    std::vector<int> previous(next.size());
    for (int curve = 0; curve < std::ssize(next); ++curve)
        previous[next[curve]] = curve;
    const double longestFacet = outline.box().diagonal().norm() / 10;
    const auto turnAfter = [&](int curve) { return outline.turnAt(curve, next[curve]); };
    const auto isSlight = [](double turn) { return std::abs(turn) < 16 * degree; };
    const auto isFacet = [&](int curve) {
        const double ratio = turnAfter(previous[curve]) / turnAfter(curve);
        return outline.curves[curve].path.length() < longestFacet && ratio > 0.3 && ratio < 3.3;
    };
    const auto runsOn = [&](int curve) {
        const double turn = turnAfter(curve);
        return std::abs(turn) < 1 * degree || (isSlight(turn) && (isFacet(curve) || isFacet(next[curve])));
    };
    std::set<int> face{start};
    for (int curve = start; runsOn(curve) && face.insert(next[curve]).second;)
        curve = next[curve];
    for (int curve = previous[start]; runsOn(curve) && face.insert(curve).second;)
        curve = previous[curve];
    return face;
}

/// What is left of the intact body's face that a point names. Empty if it names a defect's own face.
struct Remains {
    std::set<int> curves;
    /// Of the point from that face, as it was.
    double distance = 0;
};

Remains remainsOfFace(const Section& section, const Vector3& near, const Text& name) {
    if (section.intact() == nullptr) return {};
    const Section& intact = *section.intact();
    const auto footOf = [](const Section& shape, const Vector3& point) {
        const Vector2 local = shape.frame().localPoint(point).head<2>();
        const Station station = shape.outline().nearest(local, Outline::Among::Boundary);
        return std::pair(station, (shape.outline().at(station) - local).norm());
    };
    const auto [before, distance] = footOf(intact, near);
    if (footOf(section, near).second < distance - 2 * chordDeviation) return {};
    const std::set<int> whole = faceAround(intact.outline(), before.curve);
    Remains remains{.distance = distance};
    for (int number = 0; number < std::ssize(section.outline().curves); ++number) {
        const meshfree::Curve& curve = section.outline().curves[number];
        for (const double share : {0.1, 0.5, 0.9}) {
            const double station = share * curve.path.length();
            const auto [foot, gap] = footOf(intact, section.frame().worldPoint(curve.path.at(station)));
            const Vector2 along = intact.outline().curves[foot.curve].path.directionAt(foot.distance);
            if (curve.isBoundary() && gap < 2 * chordDeviation && whole.contains(foot.curve) &&
                intact.frame().worldVector(along).dot(section.frame().worldVector(curve.path.directionAt(station))) >
                    0.9)
                remains.curves.insert(number);
        }
    }
    if (remains.curves.empty()) throw refusalOfLostFace(name);
    return remains;
}

Site siteAlong(const Outline& outline, const std::set<int>& curves, const Text& name) {
    Site site{name};
    for (const int curve : curves)
        site.spans.push_back({curve, 0, outline.curves[curve].path.length()});
    return site;
}

Site faceSite(const Section& section, const FacePlace& named, const Text& name, Problems& warnings) {
    const Vector3& near = named.near;
    const Outline& outline = section.outline();
    const Vector3 local = section.frame().localPoint(near);
    const Vector2 point = local.head<2>();
    const auto gapTo = [&](int curve) { return (outline.at(outline.nearestOn(curve, point)) - point).norm(); };
    const Remains remains = remainsOfFace(section, near, name);
    const Station nearest = remains.curves.empty()
                                ? outline.nearest(point, Outline::Among::Boundary)
                                : outline.nearestOn(std::ranges::min(remains.curves, {}, gapTo), point);
    const double inPlane = remains.curves.empty() ? gapTo(nearest.curve) : remains.distance;
    const double distance = std::hypot(inPlane, depthMiss(section, local.z()));
    const double size = outline.box().diagonal().norm();
    const Text place = coordinatesOf(section.frame().worldPoint(outline.at(nearest)));
    if (distance > size / 2)
        throw Refusal({}, Text("%1 touches nothing: its point is %2 m from the body.").arg(name).arg(roughly(distance)),
                      Text("Give a point on the face, in metres. The nearest is %1.").arg(place));
    if (missesItsFace(inPlane, size, outline.contains(point)) || distance > size / 100)
        warnings.push_back(
            warning(Text("%1 names a point %2 m from the section's edge, and acts on the edge through %3.")
                        .arg(name)
                        .arg(roughly(distance))
                        .arg(place),
                    Text("If you meant another edge, give a point on it.")));
    if (named.asIntact && !remains.curves.empty()) return siteAlong(outline, remains.curves, name);
    if (gapTo(nearest.curve) > inPlane + 2e-6) {
        warnings.push_back(noteOfPointInDefect(name));
        return siteAlong(outline, remains.curves, name);
    }
    const std::set<int> face = faceAround(outline, nearest.curve);
    for (int curve = 0; curve < std::ssize(outline.curves); ++curve)
        if (!face.contains(curve) && outline.curves[curve].isBoundary() && gapTo(curve) < inPlane + 1e-6)
            throw Refusal({}, Text("%1 names a point that is equally near to two faces.").arg(name),
                          Text("Give a point in the middle of the face, or use \"point\" for a corner."));
    if (!std::ranges::includes(face, remains.curves)) warnings.push_back(warningOfDividedFace(name));
    return siteAlong(outline, face, name);
}

/// The shares of a chord between which it is in the box. Along an axis that it does not cross, it may miss a little.
std::optional<std::pair<double, double>> sharesInside(const Vector3& from, const Vector3& to, const Box3& box,
                                                      double tolerance) {
    double first = 0;
    double last = 1;
    for (int axis = 0; axis < 3; ++axis) {
        const double low = box.min()[axis];
        const double high = box.max()[axis];
        const double step = to[axis] - from[axis];
        const auto isNear = [&](double value) { return value >= low - tolerance && value <= high + tolerance; };
        if (std::abs(step) < 0.01 * (to - from).norm() && isNear(from[axis]) && isNear(to[axis])) continue;
        if (step == 0) return std::nullopt;
        first = std::max(first, ((step > 0 ? low : high) - from[axis]) / step);
        last = std::min(last, ((step > 0 ? high : low) - from[axis]) / step);
    }
    if ((first - last) * (to - from).norm() > tolerance) return std::nullopt;
    return std::pair(std::min(first, 1.0), std::clamp(last, std::min(first, 1.0), 1.0));
}

std::vector<Span> spansAtDepth(const Section& section, const BoxPlace& place, double depth) {
    const PlaneFrame& frame = section.frame();
    const Box3 box = boxFrom(frame.origin() + depth * frame.normal(), place);
    const auto inBox = [&](const Vector2& point) { return Vector3(place.axes.transpose() * frame.worldVector(point)); };
    std::vector<Span> spans;
    for (int curve = 0; curve < std::ssize(section.outline().curves); ++curve) {
        if (!section.outline().curves[curve].isBoundary()) continue;
        const meshfree::Path& path = section.outline().curves[curve].path;
        for (std::size_t i = 0; i < path.chordCount(); ++i) {
            const auto shares =
                sharesInside(inBox(path.chord(i).from), inBox(path.chord(i).to), box, section.tolerance());
            if (!shares) continue;
            const auto stationAt = [&](double share) {
                const double station = std::lerp(path.stationOf(i), path.stationOf(i + 1), share);
                return std::min(std::round(station * 1e7) / 1e7, path.length());
            };
            if (spans.empty() || spans.back().curve != curve || spans.back().to < stationAt(shares->first) - 1e-6)
                spans.push_back({curve, stationAt(shares->first)});
            spans.back().to = stationAt(shares->second);
        }
    }
    return spans;
}

std::vector<Span> spansInside(const Section& section, const BoxPlace& place) {
    std::vector<Span> spans = spansAtDepth(section, place, 0);
    if (!spans.empty()) return spans;
    // A box beside the plane, such as one bearing of two, still touches the body.
    const auto [least, greatest] = section.projection().reach();
    return spansAtDepth(section, place,
                        std::clamp(section.frame().localPoint(place.box.center()).z(), least, greatest));
}

/// Puts a station that nearly meets a corner on that corner.
Spot spotAt(const Section& section, Station station) {
    const double length = section.outline().curves[station.curve].path.length();
    const double end = station.distance < length / 2 ? 0 : length;
    if (std::abs(station.distance - end) < section.tolerance()) station.distance = end;
    return {section.outline().at(station), station};
}

Site boxSite(const Section& section, const BoxPlace& place, const Text& name) {
    const Box3& box = place.box;
    const std::vector<Span> spans = spansInside(section, place);
    if (spans.empty())
        throw Refusal({}, Text("%1 touches nothing: no part of the section's edge is in its box.").arg(name),
                      Text("Let the box reach the edge, in metres. The nearest point of it is %1.")
                          .arg(coordinatesOf(section.frame().worldPoint(section.outline().at(section.outline().nearest(
                              section.frame().localPoint(box.center()).head<2>(), Outline::Among::Boundary))))));
    Site site{name};
    for (const Span& span : spans)
        if (span.to - span.from > section.tolerance() ||
            span.to - span.from > 0.99 * section.outline().curves[span.curve].path.length())
            site.spans.push_back(span);
    if (!site.spans.empty()) return site;
    // The box only meets the edge at points, as a knife edge does.
    for (const Span& span : spans) {
        const Spot spot = spotAt(section, {span.curve, (span.from + span.to) / 2});
        const auto isSame = [&](const Spot& other) {
            return (other.position - spot.position).norm() < 2 * section.tolerance();
        };
        if (std::ranges::none_of(site.spots, isSame)) site.spots.push_back(spot);
    }
    return site;
}

} // namespace

Spot findSpot(const Section& section, const Vector3& point, const Text& name) {
    const Outline& outline = section.outline();
    const Vector3 local = section.frame().localPoint(point);
    const Vector2 position = local.head<2>();
    const Station nearest = outline.nearest(position, Outline::Among::AllCurves);
    const double gap = (outline.at(nearest) - position).norm();
    const bool isInside = outline.contains(position);
    const double miss = std::hypot(isInside ? 0 : gap, depthMiss(section, local.z()));
    if (miss > section.tolerance())
        throw Refusal(
            {}, Text("%1 at %2 is outside the body, by %3 m.").arg(name).arg(coordinatesOf(point)).arg(roughly(miss)),
            Text("Give a point of the body, in metres. The nearest is %1.")
                .arg(coordinatesOf(section.frame().worldPoint(isInside ? position : outline.at(nearest)))));
    if (gap > section.tolerance()) return {position};
    return {isInside ? position : outline.at(nearest), nearest};
}

Site findSite(const Section& section, const BodyPlace& place, const Text& name, Problems& warnings) {
    if (const auto* face = std::get_if<FacePlace>(&place)) return faceSite(section, *face, name, warnings);
    if (const auto* box = std::get_if<BoxPlace>(&place)) return boxSite(section, *box, name);
    const Spot spot = findSpot(section, std::get<PointPlace>(place).point, name);
    return {name, {}, {spot.station ? spotAt(section, *spot.station) : spot}};
}

Site formerSiteOf(const Section& section, const BodyPlace& place, const Text& name) {
    const Section& intact = *section.intact();
    if (const auto* box = std::get_if<BoxPlace>(&place)) return {name, spansInside(intact, *box)};
    const Vector3& near = std::get<FacePlace>(place).near;
    if (remainsOfFace(section, near, name).curves.empty()) return {name};
    const Station foot = intact.outline().nearest(intact.frame().localPoint(near).head<2>(), Outline::Among::Boundary);
    return siteAlong(intact.outline(), faceAround(intact.outline(), foot.curve), name);
}

std::vector<Vector2> endsOf(const Site& site, const Outline& outline) {
    std::vector<Vector2> ends;
    for (const Span& span : site.spans) {
        for (const double station : {span.from, span.to}) {
            const Vector2 end = outline.at({span.curve, station});
            if (std::erase_if(ends, [&](const Vector2& other) { return (other - end).norm() < 2e-6; }) == 0)
                ends.push_back(end);
        }
    }
    return ends;
}

} // namespace soffit::analysis
