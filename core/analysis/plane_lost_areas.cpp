#include "core/analysis/plane_lost_areas.h"

#include "core/analysis/plane_conditions.h"

namespace soffit::analysis {
namespace {

using meshfree::Link;
using meshfree::Outline;
using meshfree::Station;

class LossFinder {
public:
    LossFinder(const PlaneModel& model, const Site& formerSite)
        : m_model(model), m_intact(*model.section.intact()), m_formerSite(formerSite) {}

    [[nodiscard]] Vector2 lostThicknessAt(const Link& link) const {
        if (m_model.analysisCase.kind != Kind::PlaneStress) return Vector2::Zero();
        const meshfree::Corners corners = m_model.cloud.cornersOf(m_model.cloud.triangleLeftOf(link));
        const double now = thicknessOf(m_model.section.projection().meanOver(corners).layers);
        const double before = thicknessOf(
            m_intact.projection().meanOver({inIntact(corners[0]), inIntact(corners[1]), inIntact(corners[2])}).layers);
        if (now <= 0 || before < 1.001 * now) return Vector2::Zero();
        return (before / now - 1) * thicknessAt(m_model, link) * outwardOf(link);
    }

    [[nodiscard]] Vector2 lostAbove(const Link& link) const {
        const Vector2 middle = m_model.cloud.particles().segmentOf(link).at(0.5);
        const Outline& outline = m_intact.outline();
        const Station foot = footOf(inIntact(middle));
        const Vector2 normal = meshfree::rightOf(outline.curves[foot.curve].path.directionAt(foot.distance));
        const Vector2 offset = outline.at(foot) - inIntact(middle);
        const Vector2 outward = m_model.section.frame().planeVector(m_intact.frame().worldVector(normal));
        if (offset.dot(normal) <= 0.999 * offset.norm() || outward.dot(outwardOf(link)) <= 0) return Vector2::Zero();
        for (const double share : {0.25, 0.5, 0.75, 0.95})
            if (m_model.section.outline().contains(middle + share * offset.norm() * outward) ||
                !outline.contains(inIntact(middle) + share * offset))
                return Vector2::Zero();
        const double thickness =
            m_model.analysisCase.kind == Kind::PlaneStress
                ? thicknessOf(m_intact.projection().layersAt(outline.at(foot) - m_intact.tolerance() * normal))
                : thicknessAt(m_model, link);
        return thickness * outward.dot(outwardOf(link)) * outward;
    }

private:
    [[nodiscard]] Vector2 inIntact(const Vector2& point) const {
        return m_intact.frame().localPoint(m_model.section.frame().worldPoint(point)).head<2>();
    }

    /// As long as the link.
    [[nodiscard]] Vector2 outwardOf(const Link& link) const {
        return meshfree::rightOf(m_model.cloud.particles().segmentOf(link).along());
    }

    [[nodiscard]] Station footOf(const Vector2& point) const {
        std::vector<Station> feet;
        feet.reserve(m_formerSite.spans.size());
        for (const meshfree::Span& span : m_formerSite.spans)
            feet.push_back(
                {span.curve, std::clamp(m_intact.outline().nearestOn(span.curve, point).distance, span.from, span.to)});
        return std::ranges::min(feet, {},
                                [&](const Station& foot) { return (m_intact.outline().at(foot) - point).norm(); });
    }

    const PlaneModel& m_model;
    const Section& m_intact;
    const Site& m_formerSite;
};

} // namespace

std::vector<LostEdge> lostAreasOf(const PlaneModel& model, const BodyPlace& place, const Site& site) {
    if (!isAsIntact(place) || model.section.intact() == nullptr || site.spans.empty()) return {};
    const Site former = formerSiteOf(model.section, place, site.name);
    if (former.spans.empty()) return {};
    std::set<std::pair<int, int>> loaded;
    for (const Link& link : model.linksOf(site))
        loaded.emplace(link.from, link.to);
    const LossFinder finder(model, former);
    std::vector<LostEdge> lost;
    for (const Link& link : model.cloud.particles().links) {
        if (!model.section.outline().curves[link.span.curve].isBoundary()) continue;
        const Vector2 area =
            loaded.contains({link.from, link.to}) ? finder.lostThicknessAt(link) : finder.lostAbove(link);
        if (!area.isZero(0)) lost.push_back({link, area});
    }
    return lost;
}

} // namespace soffit::analysis
