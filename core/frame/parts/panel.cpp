#include "core/frame/parts/panel.h"

#include <algorithm>

namespace soffit::frame {
namespace {

constexpr double leastThickness = 1e-3;

bool isEven(const Solid& solid, const Panel& panel) {
    const double area = momentsOf(panel.outline).area;
    return area > 0 && std::ranges::all_of(std::array{-0.49, -0.23, 0.23, 0.49}, [&](double share) {
               Plane level = panel.plane;
               level.origin += share * panel.thickness * level.normal;
               return std::abs(momentsOf(solid.slice(level)).area - area) < 0.01 * area;
           });
}

/// Finds the mean thickness and mid-plane by sounding it on a grid.
bool soundUneven(Panel& panel) {
    constexpr int lattice = 24;
    const Box2 bounds = boundsOf(panel.outline);
    Interval middles;
    std::vector<Interval> spans;
    Vector2 sums = Vector2::Zero();
    for (int row = 0; row < lattice; ++row) {
        for (int column = 0; column < lattice; ++column) {
            const Vector2 point =
                bounds.min() + bounds.sizes().cwiseProduct(Vector2(column + 0.5, row + 0.5)) / lattice;
            const Solid::Passage passage = panel.uneven->passage(panel.plane.placed(point), panel.plane.normal);
            if (passage.material < leastThickness) continue;
            middles.include(passage.span.middle());
            sums += Vector2(passage.material, passage.span.middle());
            spans.push_back(passage.span);
        }
    }
    if (spans.empty()) return false;
    const Vector2 means = sums / spans.size();
    panel.thickness = means.x();
    // Deep ribs or end diaphragms would pull the mean out of the slab itself.
    std::ranges::sort(spans, {}, &Interval::middle);
    const Interval& usual = spans[spans.size() / 2];
    const double level = std::abs(means.y() - usual.middle()) > usual.size() / 2 ? usual.middle() : means.y();
    const auto distance = [&](const Interval& span) { return -span.overlap({level, level}); };
    std::ranges::sort(spans, {}, distance);
    panel.rise = distance(spans[spans.size() * 9 / 10]);
    panel.warp = std::max(middles.high - level, level - middles.low);
    panel.plane.origin += level * panel.plane.normal;
    return true;
}

} // namespace

Interval Panel::facesAt(const Vector2& point) const {
    const Interval faces = uneven ? uneven->passage(plane.placed(point), plane.normal).span : Interval();
    return faces.empty() ? Interval{eccentricity - thickness / 2, eccentricity + thickness / 2} : faces;
}

double Panel::thicknessAt(const Vector2& point) const {
    const double material = uneven ? uneven->passage(plane.placed(point), plane.normal).material : 0;
    return material < leastThickness ? thickness : material;
}

Box3 Panel::bounds() const {
    Box3 bounds = uneven ? uneven->bounds() : Box3();
    for (const Segment& edge : edgesOf(outline))
        for (const double height : {0.0, eccentricity - thickness / 2, eccentricity + thickness / 2})
            bounds.extend(plane.placed(edge.from) + height * plane.normal);
    return bounds;
}

void Panel::moveTo(const Plane& other) {
    eccentricity = other.heightOf(plane.placed(momentsOf(outline).centroid) + eccentricity * plane.normal);
    outline = mapped(outline, [&](const Vector2& point) { return other.flat(plane.placed(point)); });
    if (other.normal.dot(plane.normal) < 0)
        for (Loop& loop : outline)
            std::ranges::reverse(loop);
    plane = other;
}

std::unique_ptr<Panel> panelOf(const std::shared_ptr<const Solid>& solid) {
    const Vector3 normal = solid->mainNormal();
    const Interval extent = solid->extent(solid->bounds().center(), normal);
    if (extent.size() < leastThickness) return nullptr;
    Panel panel{.plane = Plane::through(solid->bounds().center() + extent.middle() * normal, normal),
                .thickness = extent.size()};
    panel.outline = solid->slice(panel.plane);
    if (isEven(*solid, panel)) return std::make_unique<Panel>(std::move(panel));
    panel.uneven = solid;
    panel.outline = solid->shadow(panel.plane);
    return !panel.outline.empty() && soundUneven(panel) ? std::make_unique<Panel>(std::move(panel)) : nullptr;
}

} // namespace soffit::frame
