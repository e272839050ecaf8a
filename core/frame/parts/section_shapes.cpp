#include "core/frame/parts/section_shapes.h"

#include <algorithm>

namespace soffit::frame {
namespace {

using Shape = Section::Shape;
/// Of the area, what fillets and rounded corners may add or take.
constexpr double fillets = 0.1;

bool isNear(double value, double wanted, double share) {
    return std::abs(value - wanted) <= share * std::abs(wanted);
}

/// The stretches of material on the line at height `y`, from left to right, and on that at `x`, upwards.
std::vector<Segment> across(const Region& region, const Box2& bounds, double y) {
    return clipped({{bounds.min().x(), y}, {bounds.max().x(), y}}, region, 0);
}

std::vector<Segment> upwards(const Region& region, const Box2& bounds, double x) {
    return clipped({{x, bounds.min().y()}, {x, bounds.max().y()}}, region, 0);
}

std::optional<Section> asTube(const Region& upright, Section section) {
    const Box2 bounds = boundsOf(upright);
    std::vector<Segment> walls = across(upright, bounds, 0);
    std::ranges::copy(upwards(upright, bounds, 0), std::back_inserter(walls));
    if (walls.size() != 4 || bounds.center().norm() > 0.005 * section.width) return std::nullopt;
    section.shape = Shape::Tube;
    section.web = walls[0].length();
    const auto isAlike = [&](const Segment& wall) { return isNear(wall.length(), section.web, 0.005); };
    const double area = 2 * section.web * (section.depth + section.width - 2 * section.web);
    return std::ranges::all_of(walls, isAlike) && isNear(section.area, area, fillets) ? std::optional(section)
                                                                                      : std::nullopt;
}

std::optional<Section> asChannel(const Region& upright, const Segment& web, Section section) {
    const Box2 bounds = boundsOf(upright);
    // Halfway along its outstand, a sloping flange has its mean thickness.
    const std::vector<Segment> flanges = upwards(upright, bounds, (bounds.min().x() + web.from.x()) / 2);
    if (flanges.size() != 2 || std::abs(bounds.center().y()) > 0.002 * section.depth) return std::nullopt;
    section.shape = Shape::Channel;
    section.topWidth = section.bottomWidth = section.width;
    section.topFlange = section.bottomFlange = flanges[0].length();
    const double area = section.depth * section.web + 2 * (section.width - section.web) * section.topFlange;
    return isNear(area, section.area, fillets) ? std::optional(section) : std::nullopt;
}

/// An I or a T.
std::optional<Section> asFlanged(const Region& upright, Section section) {
    const Box2 bounds = boundsOf(upright);
    const double skin = 1e-4 * section.depth;
    const auto top = across(upright, bounds, bounds.max().y() - skin);
    const auto bottom = across(upright, bounds, bounds.min().y() + skin);
    for (const std::vector<Segment>* plate : {&top, &bottom})
        if (plate->size() != 1 || std::abs(plate->front().at(0.5).x()) > 0.005 * section.width) return std::nullopt;
    section.topWidth = top[0].length();
    if (section.topWidth < 1.2 * section.web) return std::nullopt;
    const auto flange = [&](double width, bool isTop) {
        const auto stretches = upwards(upright, bounds, (width + section.web) / 4);
        return stretches.empty() ? section.depth : (isTop ? stretches.back() : stretches.front()).length();
    };
    section.topFlange = flange(section.topWidth, true);
    section.shape = bottom[0].length() < 1.2 * section.web ? Shape::T : Shape::I;
    if (section.shape == Shape::I) {
        section.bottomWidth = bottom[0].length();
        section.bottomFlange = flange(section.bottomWidth, false);
    }
    const double clear = section.depth - section.topFlange - section.bottomFlange;
    const double area =
        section.topWidth * section.topFlange + section.bottomWidth * section.bottomFlange + clear * section.web;
    // For an I with unequal flanges, STAAD takes no true values beside the plates' sizes.
    const double leeway = section.shape == Shape::T || section.hasEqualFlanges() ? fillets : 0.005;
    return clear > 0 && isNear(area, section.area, leeway) ? std::optional(section) : std::nullopt;
}

} // namespace

std::optional<Section> asPlated(const Region& upright, const Section& general) {
    if (upright.size() != 1) return upright.size() == 2 ? asTube(upright, general) : std::nullopt;
    const Box2 bounds = boundsOf(upright);
    // Just below the middle, where a T with a flange of half its depth has its stem.
    const std::vector<Segment> web = across(upright, bounds, bounds.center().y() - 0.01 * general.depth);
    if (web.size() != 1) return std::nullopt;
    Section section = general;
    section.web = web[0].length();
    if (std::abs(web[0].at(0.5).x()) <= 0.005 * section.width) return asFlanged(upright, section);
    return bounds.max().x() - web[0].to.x() < 1e-3 * section.width ? asChannel(upright, web[0], section) : std::nullopt;
}

std::optional<Section> asAngle(const Region& outline, const Section& general) {
    if (outline.size() != 1) return std::nullopt;
    const Vector2 along = std::ranges::max(edgesOf(outline), {}, &Segment::length).direction();
    const Region square = mapped(outline, [&](const Vector2& p) { return Vector2(along.dot(p), cross(along, p)); });
    const Box2 bounds = boundsOf(square);
    const std::vector<Segment> longLeg = upwards(square, bounds, bounds.center().x());
    const std::vector<Segment> shortLeg = across(square, bounds, bounds.center().y());
    if (longLeg.size() != 1 || shortLeg.size() != 1) return std::nullopt;
    Section section = general;
    section.shape = Shape::Angle;
    section.web = longLeg[0].length();
    section.topWidth = bounds.sizes().maxCoeff();
    section.bottomWidth = bounds.sizes().minCoeff();
    const bool isAtHeel =
        std::abs(shortLeg[0].at(0.5).x() - bounds.center().x()) > bounds.sizes().x() / 2 - section.web;
    return isAtHeel && section.web < 0.6 * section.bottomWidth && isNear(shortLeg[0].length(), section.web, 0.01) &&
                   isNear(section.area, section.web * (bounds.sizes().sum() - section.web), fillets)
               ? std::optional(section)
               : std::nullopt;
}

std::optional<Region> withoutNotches(const Region& outline) {
    if (outline.size() != 1) return std::nullopt;
    const Vector2 along = std::ranges::max(edgesOf(outline), {}, &Segment::length).direction();
    const Region square = mapped(outline, [&](const Vector2& p) { return Vector2(along.dot(p), cross(along, p)); });
    const Box2 box = boundsOf(square);
    const auto isSquare = [](const Segment& edge) { return (edge.to - edge.from).cwiseAbs().minCoeff() < 1e-3; };
    if (momentsOf(square).area < 0.9 * box.volume() || !std::ranges::all_of(edgesOf(square), isSquare))
        return std::nullopt;
    return mapped({{box.min(), box.corner(Box2::BottomRight), box.max(), box.corner(Box2::TopLeft)}},
                  [&](const Vector2& p) { return Vector2(p.x() * along + p.y() * along.unitOrthogonal()); });
}

} // namespace soffit::frame
