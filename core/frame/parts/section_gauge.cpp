#include "core/frame/parts/section_gauge.h"

#include "core/frame/parts/section_shapes.h"
#include "core/frame/shapes/torsion.h"

#include <algorithm>
#include <numbers>

namespace soffit::frame {
namespace {

constexpr double pi = std::numbers::pi;

bool isNear(double value, double wanted, double share) {
    return std::abs(value - wanted) <= share * std::abs(wanted);
}

Vector2 quarterTurned(const Vector2& vector) {
    return {-vector.y(), vector.x()};
}

/// Of the two principal axes, the one nearest to y, and pointing its way.
Vector2 principalAxisOf(const Region& slice, const Moments& moments) {
    Vector2 axis = std::ranges::max(edgesOf(slice), {}, &Segment::length).direction();
    // A square's moments are the same about every axis, so its edges decide wherever they can.
    const double product =
        (moments.yy - moments.xx) * axis.x() * axis.y() + moments.xy * (axis.x() * axis.x() - axis.y() * axis.y());
    if (std::abs(product) > 1e-3 * std::sqrt(moments.xx * moments.yy - moments.xy * moments.xy)) {
        const double angle = std::atan2(2 * moments.xy, moments.xx - moments.yy) / 2;
        axis = {std::cos(angle), std::sin(angle)};
    }
    if (std::abs(axis.x()) > std::abs(axis.y()) + 1e-9) axis = quarterTurned(axis);
    return axis.y() < 0 ? Vector2(-axis) : axis;
}

Region uprightOf(const Region& slice, const Vector2& centroid, const Vector2& up) {
    return mapped(slice, [&](const Vector2& p) { return Vector2(cross(p - centroid, up), (p - centroid).dot(up)); });
}

/// If the loop stands for a circle about the origin.
std::optional<double> diameterOf(const Loop& loop) {
    constexpr std::size_t fewestSides = 12;
    Interval radii;
    for (const Vector2& corner : loop)
        radii.include(corner.norm());
    const bool isRound = loop.size() >= fewestSides && radii.size() < 0.01 * radii.high &&
                         isNear(std::abs(momentsOf({loop}).area), pi * radii.high * radii.high, 0.05);
    return isRound ? std::optional(2 * radii.high) : std::nullopt;
}

std::optional<Section> asRound(const Region& upright) {
    if (upright.size() > 2) return std::nullopt;
    const std::optional<double> first = diameterOf(upright.front());
    const std::optional<double> second = upright.size() == 2 ? diameterOf(upright.back()) : 0.0;
    if (!first || !second) return std::nullopt;
    const auto [inner, outer] = std::minmax(*first, *second);
    const double bending = pi * (std::pow(outer, 4) - std::pow(inner, 4)) / 64;
    return Section{.shape = inner > 0 ? Section::Shape::Pipe : Section::Shape::Circle,
                   .depth = outer,
                   .width = outer,
                   .web = inner > 0 ? (outer - inner) / 2 : 0,
                   .area = pi * (outer * outer - inner * inner) / 4,
                   .iy = bending,
                   .iz = bending,
                   .torsion = 2 * bending};
}

Section generalSection(const Region& upright) {
    const Moments moments = momentsOf(upright);
    const Vector2 sizes = boundsOf(upright).sizes();
    return {.depth = sizes.y(), .width = sizes.x(), .area = moments.area, .iy = moments.xx, .iz = moments.yy};
}

/// Roark's formula, which STAAD uses too.
double rectangleTorsion(const Section& section) {
    const auto [thin, wide] = std::minmax(section.depth, section.width);
    return wide * std::pow(thin, 3) * (1.0 / 3 - 0.21 * thin / wide * (1 - std::pow(thin / wide, 4) / 12));
}

} // namespace

std::optional<PlacedSection> SectionGauge::measure(const Region& slice) const {
    constexpr double leastArea = 1e-6;
    const Moments moments = momentsOf(slice);
    if (moments.area < leastArea) return std::nullopt;
    const Region centred = uprightOf(slice, moments.centroid, Vector2::UnitY());
    const auto placed = [&](Section section, const Vector2& up, Region upright) {
        const Box2 bounds = boundsOf(upright);
        section.outline = std::make_shared<const Region>(std::move(upright));
        return PlacedSection{std::move(section), moments.centroid, up, bounds};
    };
    if (const std::optional<Section> round = asRound(centred)) return placed(*round, Vector2::UnitY(), centred);

    Vector2 up = principalAxisOf(slice, moments);
    Region upright = uprightOf(slice, moments.centroid, up);
    Section section = generalSection(upright);
    if (isNear(section.area, section.depth * section.width, 0.002)) {
        section.shape = Section::Shape::Rectangle;
        section.torsion = rectangleTorsion(section);
        return placed(section, up, upright);
    }
    for (const Vector2& top : {up, quarterTurned(up), Vector2(-up), Vector2(-quarterTurned(up))}) {
        const Region turned = uprightOf(slice, moments.centroid, top);
        if (const std::optional<Section> known = asPlated(turned, generalSection(turned))) {
            std::tie(section, upright, up) = std::tuple(*known, turned, top);
            break;
        }
    }
    if (section.shape == Section::Shape::General) section = asAngle(upright, section).value_or(section);
    section.torsion = torsionOf(upright, section);
    if (!(section.torsion > 0 && section.iy > 0 && section.iz > 0)) return std::nullopt;
    return placed(section, up, upright);
}

std::optional<PlacedSection> SectionGauge::recall(const std::vector<std::int64_t>& key,
                                                  const std::function<Region()>& slice) const {
    {
        const std::scoped_lock lock(m_mutex);
        if (const auto known = m_sections.find(key); known != m_sections.end()) return known->second;
    }
    const std::optional<PlacedSection> measured = measure(slice());
    const std::scoped_lock lock(m_mutex);
    return m_sections.emplace(key, measured).first->second;
}

double SectionGauge::torsionOf(const Region& upright, const Section& section) const {
    const auto fourDigits = [](double value) { return std::lround(1e4 * std::log(value)); };
    const std::array key{fourDigits(section.area), fourDigits(section.iy), fourDigits(section.iz),
                         fourDigits(section.depth), static_cast<long>(upright.size())};
    if (const std::scoped_lock lock(m_mutex); m_torsion.contains(key)) return m_torsion[key];
    // Rounded, so that it does not matter which of several like members came first.
    const double exact = torsionConstant(upright);
    const double step = std::pow(10.0, std::floor(std::log10(exact)) - 2);
    const std::scoped_lock lock(m_mutex);
    return m_torsion.emplace(key, exact > 0 ? std::round(exact / step) * step : 0).first->second;
}

} // namespace soffit::frame
