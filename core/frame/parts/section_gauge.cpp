#include "core/frame/parts/section_gauge.h"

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

/// Adds the plates' sizes if the section is an I with its web along y.
bool recogniseI(const Region& upright, Section& section) {
    const Box2 bounds = boundsOf(upright);
    const auto across = [&](double y) { return clipped({{-section.width, y}, {section.width, y}}, upright, 0); };
    const double skin = 1e-4 * section.depth;
    const auto web = across(bounds.center().y());
    const auto top = across(bounds.max().y() - skin);
    const auto bottom = across(bounds.min().y() + skin);
    for (const std::vector<Segment>* plate : {&web, &top, &bottom})
        if (plate->size() != 1 || std::abs(plate->front().at(0.5).x()) > 0.005 * section.width) return false;
    Section plates = section;
    plates.web = web[0].length();
    plates.topWidth = top[0].length();
    plates.bottomWidth = bottom[0].length();
    if (upright.size() != 1 || std::min(plates.topWidth, plates.bottomWidth) < 1.2 * plates.web) return false;
    // Halfway along its outstand, a sloping flange has its mean thickness.
    const auto flange = [&](double width, double face) {
        const double x = (width + plates.web) / 4;
        const auto stretches = clipped({{x, face}, {x, bounds.center().y()}}, upright, 0);
        return stretches.size() == 1 ? stretches[0].length() : section.depth;
    };
    plates.topFlange = flange(plates.topWidth, bounds.max().y());
    plates.bottomFlange = flange(plates.bottomWidth, bounds.min().y());
    const double clear = section.depth - plates.topFlange - plates.bottomFlange;
    const double area =
        plates.topWidth * plates.topFlange + plates.bottomWidth * plates.bottomFlange + clear * plates.web;
    // Only with equal flanges does STAAD take the true values, fillets included, beside the plates' sizes.
    if (clear <= 0 || !isNear(area, section.area, plates.hasEqualFlanges() ? 0.1 : 0.005)) return false;
    section = plates;
    section.shape = Section::Shape::I;
    return true;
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
    if (const std::optional<Section> round = asRound(centred))
        return PlacedSection{*round, moments.centroid, Vector2::UnitY(), boundsOf(centred)};

    Vector2 up = principalAxisOf(slice, moments);
    Region upright = uprightOf(slice, moments.centroid, up);
    Section section = generalSection(upright);
    if (isNear(section.area, section.depth * section.width, 0.002)) {
        section.shape = Section::Shape::Rectangle;
        section.torsion = rectangleTorsion(section);
        return PlacedSection{section, moments.centroid, up, boundsOf(upright)};
    }
    if (!recogniseI(upright, section)) {
        const Region lying = uprightOf(slice, moments.centroid, quarterTurned(up));
        if (Section turned = generalSection(lying); recogniseI(lying, turned))
            std::tie(section, upright, up) = std::tuple(turned, lying, quarterTurned(up));
    }
    section.torsion = torsionOf(upright, section);
    if (!(section.torsion > 0 && section.iy > 0 && section.iz > 0)) return std::nullopt;
    return PlacedSection{section, moments.centroid, up, boundsOf(upright)};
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
