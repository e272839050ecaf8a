#include "ui/inspect/defect_views.h"

#include "core/damage/drawing/sketch.h"

namespace soffit::ui {

Box3 DefectViews::drawnBoxOf(const std::vector<Id>& products) const {
    Box3 box;
    for (const Id product : products)
        for (const render::Part* part : m_scene.partsOf(product))
            for (std::size_t i = 0; i < part->boxes.size(); ++i)
                if (!part->isDecal || !part->shape.pieces[i].appearance.texture) box.extend(part->boxes[i]);
    return box;
}

Box3 DefectViews::boxOfHost(const damage::Defect& defect) const {
    return defect.host != Id::None ? drawnBoxOf(m_model.withParts({defect.host})) : Box3();
}

Box3 DefectViews::boxOf(const damage::Defect& defect) {
    Box3 box;
    for (const damage::Defect* part : m_model.defects.withParts(defect)) {
        const Box3 drawn = drawnBoxOf({part->id});
        box.extend(drawn);
        if (!drawn.isEmpty() || !m_model.document.find(part->id)["Representation"].isSet()) continue;
        if (!m_locator) m_locator.emplace(m_model.document, m_date);
        box.extend(damage::boundsOf(m_locator->shapeOf(*part)));
    }
    return box.isEmpty() ? boxOfHost(defect) : box;
}

Vector3 DefectViews::pointOf(const damage::Defect& defect, const Box3& box) const {
    Box3 largest;
    for (const damage::Defect* part : m_model.defects.withParts(defect))
        if (const Box3 own = drawnBoxOf({part->id});
            !own.isEmpty() && (largest.isEmpty() || own.diagonal().norm() > largest.diagonal().norm()))
            largest = own;
    return (largest.isEmpty() ? box : largest).center();
}

/// Two points for each of nine sight lines that meets the defect, and one if it meets the host just there;
/// less for a face that is seen at a slant, and for a long defect that is seen from its end.
double DefectViews::visibilityOf(const damage::Defect& defect, const Box3& box, const render::Camera& camera) const {
    const std::vector<Id> parts = m_model.withDescendants({defect.id});
    const std::vector<Id> host = defect.host != Id::None ? m_model.withParts({defect.host}) : std::vector<Id>();
    double score = 0;
    for (int i = 0; i < 9; ++i) {
        const Vector3 corner = i < 8 ? box.corner(static_cast<Box3::CornerType>(i)) : box.center();
        const std::optional<render::Hit> hit =
            m_scene.layer.pick(camera, camera.project((corner + 2 * box.center()) / 3).value_or(Vector2::Zero()));
        if (hit && hit->isFromInside) return 0;
        const Id seen = hit ? m_scene.productOf(hit->part) : Id::None;
        const double facing = !hit || hit->normal.isZero() ? 0.5 : -hit->normal.dot(camera.forward());
        if (std::ranges::count(parts, seen) != 0) score += 2 * facing;
        if (std::ranges::count(host, seen) != 0 && box.exteriorDistance(hit->point) < 0.02) score += facing;
    }
    return score * (1.0001 - std::pow(box.sizes().normalized().dot(camera.forward().cwiseAbs()), 4));
}

DefectViews::View DefectViews::viewOf(const damage::Defect& defect, const render::Camera& camera) {
    const Box3 own = boxOf(defect);
    if (own.isEmpty()) return {camera};
    const Vector3 margin = Vector3::Constant(0.1 * own.diagonal().norm() + 0.35);
    const std::array boxes{Box3(own.min() - margin, own.max() + margin)};
    std::vector<render::Camera> candidates;
    if (const std::optional<damage::Sketch> sketch =
            sketchOf(m_model.document, *m_model.defects.withParts(defect).back())) {
        Vector3 outward = Vector3::Zero();
        for (const damage::Spot& spot : sketch->spots)
            outward += spot.normal;
        // A little from the side, so that a hollow shows its depth.
        candidates.push_back(camera);
        candidates.back().lookAlong(-outward.normalized());
        candidates.back().heading -= 0.25;
        candidates.back().dip *= 0.8;
    }
    for (const double dip : {0.1, -0.45, 1.0, -1.2}) {
        for (const double degrees : {-20, 160, -70, 110}) {
            candidates.push_back(camera);
            candidates.back().heading = degrees * std::numbers::pi / 180;
            candidates.back().dip = dip;
        }
    }
    View best{candidates.front()};
    best.camera.fit(boxes);
    double bestScore = 0;
    for (render::Camera& candidate : candidates) {
        candidate.fit(boxes);
        // The likelier views come first, and a later one must be clearly better.
        const double score = visibilityOf(defect, own, candidate);
        if (score <= 1.5 * bestScore + 1) continue;
        bestScore = score;
        best = {candidate, score >= 3};
        if (score > 10) break;
    }
    return best;
}

} // namespace soffit::ui
