// The bearings at a support, and the pier or abutment under them.
#include "core/parametric/shapes/loft.h"
#include "core/parametric/shapes/parts.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

namespace soffit::parametric {
namespace {

/// Between a bearing and the edge of its pier, and between the girder's end and the back wall.
constexpr double margin = 0.15;
constexpr double backWall = 0.4;

/// The underside of the outline at y.
double soffitAt(std::span<const Vector2> outline, double y) {
    double lowest = HUGE_VAL;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Vector2& a = outline[i];
        const Vector2& b = outline[(i + 1) % outline.size()];
        if (y >= std::min(a.x(), b.x()) && y <= std::max(a.x(), b.x()))
            lowest = std::min(lowest, a.x() == b.x() ? a.y() : std::lerp(a.y(), b.y(), (y - a.x()) / (b.x() - a.x())));
    }
    return lowest;
}

/// The y of each bearing: one under each web that reaches down, or two under a single wide soffit.
std::vector<double> seatsOf(std::vector<Vector2> outline, const Box2& bounds, double size) {
    const auto isLow = [&](const Vector2& point) { return point.y() < bounds.min().y() + bounds.sizes().y() / 5; };
    std::ranges::rotate(outline, std::ranges::find_if_not(outline, isLow));
    std::vector<Box2> feet;
    for (std::size_t i = 1; i < outline.size(); ++i) {
        if (isLow(outline[i]) && !isLow(outline[i - 1])) feet.emplace_back();
        if (isLow(outline[i])) feet.back().extend(outline[i]);
    }
    if (feet.size() == 1 && feet.front().sizes().x() > 2.5 * size)
        return {feet.front().min().x() + size / 2, feet.front().max().x() - size / 2};
    std::vector<double> seats;
    std::ranges::transform(feet, std::back_inserter(seats), [](const Box2& foot) { return foot.center().x(); });
    std::ranges::sort(seats);
    return seats;
}

} // namespace

void addSubstructure(const Girder& girder, const Axis& axis, std::size_t support, std::vector<Part>& parts) {
    const Design& design = girder.design();
    const Design::Sample sample = design.at(design.supports()[support]);
    const auto setting = [&](const char* name) { return design.setting(name, sample); };
    const Section section = girder.sectionFor(sample);
    const std::vector<Vector2> outline = polygonOf({section.front()}, setting("tolerance")).items;
    const Box2 bounds = propertiesOf(section).bounds;
    const double size = setting("bearing_size");
    const std::vector<double> seats = seatsOf(outline, bounds, size);
    const bool isPier = support > 0 && support < design.spanCount();
    const std::string key = isPier ? fmt::format("Pier {}", support) : fmt::format("Abutment {}", support == 0 ? 1 : 2);

    // Each is placed on the top of the pier, so that its defects keep their distance from there.
    const double top = bounds.min().y() - setting("bearing_height");
    const Transform frame = axis.frameAt(sample.station) * Eigen::Translation3d(0, 0, top);
    const double thickness = setting("pier_thickness");
    if (isPier) {
        const double overhang = size / 2 + margin;
        parts.push_back(
            {Part::Kind::Pier,
             key,
             {},
             frame,
             {prism(rectangle({seats.front() - overhang, -setting("pier_height")}, {seats.back() + overhang, 0}),
                    thickness)}});
    } else {
        // Its outline runs along the axis, and is positive away from the girder.
        const double back = size / 2 + margin;
        const double front = -std::max(thickness / 2, back);
        const double foot = -setting("abutment_height");
        const double deck = bounds.max().y() - top;
        const Transform across = Eigen::Translation3d(0, bounds.center().x(), 0) *
                                 Eigen::AngleAxisd(std::numbers::pi / (support == 0 ? 2 : -2), Vector3::UnitZ());
        parts.push_back(
            {Part::Kind::Abutment,
             key,
             {},
             frame,
             {prism(
                 {{front, foot}, {back + backWall, foot}, {back + backWall, deck}, {back, deck}, {back, 0}, {front, 0}},
                 std::max(bounds.sizes().x(), seats.back() - seats.front() + 2 * back), across)}});
    }
    for (std::size_t i = 0; i < seats.size(); ++i)
        parts.push_back({Part::Kind::Bearing,
                         fmt::format("{} bearing {}", key, i + 1),
                         {},
                         frame * Eigen::Translation3d(0, seats[i], 0),
                         {prism(rectangle({-size / 2, 0}, {size / 2, soffitAt(outline, seats[i]) - top}), size)}});
}

} // namespace soffit::parametric
