#include "core/damage/element_quantities.h"
#include "core/base/unit_sizes.h"

#include "core/base/strings.h"
#include "core/damage/locator.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"

namespace soffit::damage {
namespace {

using Step = std::pair<int, int>;

/// An element in plan: along and across its longer direction, from its corner.
struct Plan {
    Vector3 origin = Vector3::Zero();
    Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
    Vector3 size = Vector3::Zero();
    double area = 0;

    [[nodiscard]] Vector3 local(const Vector3& point) const { return axes.transpose() * (point - origin); }
};

/// The direction in which the box around it is narrowest, so that skew ends do not turn it.
Plan planOf(const Surface& surface) {
    Plan best;
    if (surface.facets().empty()) return best;
    std::map<long, std::pair<double, Vector3>> sides;
    double area = 0;
    for (const Surface::Facet& facet : surface.facets()) {
        const double size = (facet.corners[1] - facet.corners[0]).cross(facet.corners[2] - facet.corners[0]).norm() / 2;
        area += size * std::max(0.0, facet.normalTowards(Vector3::UnitZ()).z());
        for (int i = 0; i < 3; ++i) {
            Vector3 edge = facet.corners[(i + 1) % 3] - facet.corners[i];
            edge.z() = 0;
            auto& side = sides[std::lround(std::atan(edge.y() / (edge.x() + 1e-30)) * 200)];
            if (edge.norm() > side.first) side = {edge.norm(), edge.normalized()};
        }
    }
    best.size.y() = std::numeric_limits<double>::infinity();
    for (const auto& [angle, side] : sides) {
        if (side.first == 0) continue;
        Plan plan{surface.bounds().center()};
        plan.axes << side.second, Vector3::UnitZ().cross(side.second), Vector3::UnitZ();
        Box3 box;
        for (const Surface::Facet& facet : surface.facets())
            for (const Vector3& corner : facet.corners)
                box.extend(plan.local(corner));
        if (box.sizes().y() < best.size.y()) best = {plan.origin + plan.axes * box.min(), plan.axes, box.sizes()};
    }
    best.area = area;
    return best;
}

/// A hollow deck has several faces that look up, above each other.
double coveredArea(const Surface& surface, const Plan& plan) {
    constexpr int samples = 60;
    int covered = 0;
    for (int i = 0; i < samples * samples; ++i) {
        const Vector3 share((i + 0.5) / (samples * samples), std::fmod((i + 0.5) * std::numbers::phi, 1.0), 1);
        covered +=
            surface.along(plan.origin + plan.axes * plan.size.cwiseProduct(share), Vector3::UnitZ(), plan.size.z() + 1)
                ? 1
                : 0;
    }
    const double sampled = plan.size.x() * plan.size.y() * covered / (samples * samples);
    return plan.area < 1.03 * sampled ? plan.area : sampled;
}

std::string unitFor(const ifc::Instance& element, const Plan& plan) {
    const auto isAny = [&](std::initializer_list<const char*> types) {
        return std::ranges::any_of(types, [&](const char* type) { return ifc::standsFor(element, type); });
    };
    const Vector3& size = plan.size;
    if (plan.area == 0 && size.x() == 0) return "";
    if (isAny({"IfcColumn", "IfcPile", "IfcBearing", "IfcDiscreteAccessory", "IfcMechanicalFastener", "IfcPlate"}))
        return "";
    if (isAny({"IfcSlab", "IfcPavement", "IfcCourse", "IfcCovering"})) return "m²";
    if (isAny({"IfcBeam", "IfcMember", "IfcWall", "IfcRailing", "IfcFooting"}) && size.x() > size.z() / 2) return "m";
    if (size.z() > size.x() || size.x() < 1) return "";
    return size.y() > 3 && size.y() > 2.5 * size.z() ? "m²" : "m";
}

/// The steps that a shape reaches into.
std::set<Step> stepsOf(const geometry::Shape& shape, const Plan& plan, bool isArea) {
    std::set<Step> steps;
    const auto mark = [&](const Vector3& place) {
        const auto index = [&](int axis) {
            return static_cast<int>(std::clamp(place[axis], 0.0, std::max(plan.size[axis] - 1e-6, 0.0)) / foot);
        };
        steps.emplace(index(0), isArea ? index(1) : 0);
    };
    const auto markTriangle = [&](const Vector3& a, const Vector3& b, const Vector3& c) {
        const int along = static_cast<int>(std::min(std::max((b - a).norm(), (c - a).norm()) * 4 / foot, 2000.0)) + 1;
        const int across = isArea ? static_cast<int>(std::min((c - b).norm() * 4 / foot, 2000.0)) + 1 : 1;
        for (int i = 0; i <= along; ++i)
            for (int j = 0; j <= across; ++j)
                mark(a + (b - a + (c - b) * j / across) * i / along);
    };
    for (const geometry::Piece& piece : shape.pieces) {
        const auto local = [&](const Vector3& point) { return plan.local(piece.toWorld * point); };
        const std::vector<Vector3>& vertices = piece.mesh->vertices;
        for (const auto& [a, b, c] : piece.mesh->triangles)
            markTriangle(local(vertices[a]), local(vertices[b]), local(vertices[c]));
        for (const std::vector<Vector3>& line : piece.mesh->lines)
            for (std::size_t i = 0; i < line.size(); ++i)
                markTriangle(local(line[i > 0 ? i - 1 : 0]), local(line[i]), local(line[i]));
    }
    return steps;
}

ElementQuantities quantitiesOf(const ifc::Document& document, Locator& locator, Id host, Date date) {
    const Surface& surface = locator.surfaceOf(host);
    const Plan plan = planOf(surface);
    ElementQuantities result{host, unitFor(document.find(host), plan)};
    const bool isArea = result.unit == "m²";
    result.total = result.unit.empty() ? 1 : isArea ? coveredArea(surface, plan) : plan.size.x();

    std::map<Step, Condition> states;
    std::map<Condition, double> claimed;
    for (const Defect* defect : locator.defects().on(host)) {
        const geometry::Shape shape = locator.shapeOf(*defect);
        if (!locator.defects().existsOn(*defect, date) || (shape.pieces.empty() && !defect->parts.empty())) continue;
        const Condition state = ratingOf(document, locator.defects(), *defect, date).condition;
        result.worst = std::max(result.worst, state);
        // With no shape, it takes up what was measured of it, or else the whole element.
        if (shape.pieces.empty() || result.unit.empty())
            claimed[state] +=
                result.unit.empty()
                    ? 1
                    : defect->history.asOf(date).valueOf(isArea ? "Area" : "Length").value_or(result.total);
        else
            for (const Step& step : stepsOf(shape, plan, isArea))
                states[step] = std::max(states[step], state);
    }
    for (const auto& [step, state] : states)
        claimed[state] += isArea ? foot * foot : std::min(foot, result.total - step.first * foot);
    double left = result.total;
    for (const Condition state : {Condition::Severe, Condition::Poor, Condition::Fair, Condition::NotRated})
        left -= result.byState[state] = std::clamp(claimed[state], 0.0, left);
    result.byState[Condition::Good] = left;
    return result;
}

} // namespace

std::vector<ElementQuantities> quantitiesByState(const ifc::Document& document, Date date, const Progress& progress) {
    Locator locator(document, date, progress);
    std::set<Id> hosts;
    for (const Defect& defect : locator.defects().all())
        if (defect.host != Id::None && locator.defects().existsOn(defect, date)) hosts.insert(defect.host);
    std::vector<ElementQuantities> all;
    for (const Id host : hosts) {
        progress.report(static_cast<double>(all.size()) / static_cast<double>(hosts.size()));
        all.push_back(quantitiesOf(document, locator, host, date));
    }
    std::ranges::stable_sort(all, std::greater(), &ElementQuantities::worst);
    return all;
}

} // namespace soffit::damage
