#include "core/analysis/deck/case_elements.h"
#include "core/analysis/deck/seat.h"
#include "core/analysis/plane_conditions.h"
#include "core/analysis/plane_lost_areas.h"
#include "core/analysis/plane_particles.h"
#include "core/analysis/stages.h"

namespace soffit::analysis::deck {
namespace {

using meshfree::Link;

/// The programs want plane elements in x and y. Those are the world's in a level plane, and otherwise y points up.
Eigen::Matrix3d axesFor(const Vector3& normal) {
    const bool isLevel = std::abs(normal.z()) > 0.9;
    Vector3 x = isLevel ? Vector3(Vector3::UnitX() - normal.x() * normal) : Vector3::UnitZ().cross(normal);
    x *= x[std::abs(x.x()) > 1e-6 ? 0 : 1] < 0 ? -1 : 1;
    x.normalize();
    Vector3 y = normal.cross(x);
    y *= y[isLevel ? 1 : 2] < 0 ? -1 : 1;
    return (Eigen::Matrix3d() << x, y, x.cross(y)).finished();
}

Vector3 nodeAt(const PlaneModel& plane, const Vector2& position, const ElementModel& model) {
    const PlaneFrame& frame = plane.section.frame();
    return model.vectorOf(frame.origin() - model.origin + frame.worldVector(position));
}

/// Each thickness needs a section of its own, so those that vary are taken in steps of a thousandth.
double stepped(double thickness) {
    constexpr double step = 1e-3;
    return std::exp(step * std::round(std::log(thickness) / step));
}

/// Bodies that lie one behind the other have elements of their own on the same nodes.
void addElements(const PlaneModel& plane, ElementModel& model, const Progress& progress) {
    for (const Vector2& position : plane.cloud.particles().positions)
        model.nodes.push_back(nodeAt(plane, position, model));
    const bool isMirrored = model.axes.col(2).dot(plane.section.frame().normal()) < 0;
    for (int i = 0; i < std::ssize(plane.cloud.triangles()); ++i) {
        progress.throwIfCancelled();
        auto [corners, region, part] = plane.cloud.triangles()[i];
        if (isMirrored) std::swap(corners[1], corners[2]);
        for (const auto& [body, thickness] : plane.section.layersOver(plane.cloud.cornersOf(i), region))
            model.elements[{body, plane.section.region(region).varies ? stepped(thickness) : thickness}].push_back(
                model.quadratic(corners));
    }
    std::map<int, Vector3> onCurves;
    for (const auto& [from, to, span] : plane.cloud.particles().links)
        onCurves[model.middleOf(from, to)] =
            nodeAt(plane, plane.section.outline().at({span.curve, (span.from + span.to) / 2}), model);
    model.curve(onCurves);
}

Seat seatOf(const PlaneModel& plane, const Site& site, double thickest, ElementModel& model) {
    Seat seat;
    for (const Spot& spot : site.spots)
        seat.add({plane.cloud.particles().nearestTo(spot.position)}, 1);
    for (const Link& link : plane.linksOf(site))
        seat.add(model.quadratic(std::array{link.from, link.to}),
                 (link.span.to - link.span.from) * std::min(thicknessAt(plane, link), thickest));
    return seat;
}

/// By Simpson's rule, which is exact for a pressure on a parabola.
void addPressure(const PlaneModel& plane, const Link& link, double pressure, ElementModel& model) {
    const Element line = model.quadratic(std::array{link.from, link.to});
    const Vector3 chord = model.nodes[line[1]] - model.nodes[line[0]];
    const Vector3 bend = 4 * (model.nodes[line[2]] - model.nodes[line[0]] - chord / 2);
    const Vector3 normal = model.axes.transpose() * plane.section.frame().normal();
    const std::array<Vector3, 3> tangents{(chord + bend) / 6, (chord - bend) / 6, chord * 2 / 3};
    for (int i = 0; i < 3; ++i)
        addForce(model, {{{line[i], 1}}}, pressure * thicknessAt(plane, link) * normal.cross(tangents[i]));
}

void addConditions(const PlaneModel& plane, ElementModel& model) {
    const Case& analysisCase = plane.analysisCase;
    for (std::size_t i = 0; i < analysisCase.supports.size(); ++i) {
        const Support& support = analysisCase.supports[i];
        const Site& site = plane.sites.supports[i];
        const Seat seat = seatOf(plane, site, HUGE_VAL, model);
        const Seat hinge = seatOf(plane, site, thickestOfHinge(plane, site), model);
        for (int axis = 0; axis < 3; ++axis)
            if (actsInPlane(plane.section.frame(), axis))
                addSupport(model, support.hinged && support.displacement[axis] ? hinge : seat, support, axis);
    }
    for (std::size_t i = 0; i < analysisCase.loads.size(); ++i) {
        const Load& load = analysisCase.loads[i];
        Seat seat = seatOf(plane, plane.sites.loads[i], HUGE_VAL, model);
        for (const auto& [link, area] : lostAreasOf(plane, load.place, plane.sites.loads[i])) {
            const Element line = model.quadratic(std::array{link.from, link.to});
            seat.add(line, area.norm());
            Seat own;
            own.add(line, 1);
            addForce(model, own, -load.pressure * model.vectorOf(plane.section.frame().worldVector(area)));
        }
        addForce(model, seat, model.vectorOf(load.force + seat.total() * load.traction));
        for (const Link& link : plane.linksOf(plane.sites.loads[i]))
            addPressure(plane, link, load.pressure, model);
    }
}

} // namespace

ElementModel planeElementsOf(const ifc::Document& document, const Case& analysisCase, const Progress& progress) {
    ElementModel model{.kind = analysisCase.kind};
    Problems& warnings = model.warnings;
    model.materials = materialsOf(document, analysisCase, warnings);
    const Section section =
        Section::of(document, analysisCase, warnings, stage(progress, 0, 0.2, Text("Cutting the section")));
    const Sites sites = findSites(section, analysisCase, warnings);
    const Progress placing = stage(progress, 0.2, 1, Text("Placing particles"));
    const PlaneModel plane(analysisCase, section, sites,
                           planeParticlesFor(section, analysisCase, sites, warnings, placing).particles,
                           model.materials, placing);
    std::ignore = conditionsOf(plane, warnings);

    const PlaneFrame& frame = section.frame();
    model.axes = axesFor(frame.normal());
    model.origin = originFor(frame.origin());
    model.origin += frame.normal().dot(frame.origin() - model.origin) * frame.normal();
    for (const Body& body : section.bodies())
        model.labels.push_back(body.label);
    addElements(plane, model, progress);
    addConditions(plane, model);
    return model;
}

} // namespace soffit::analysis::deck
