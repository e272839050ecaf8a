#include "core/analysis/plane_conditions.h"

#include "core/analysis/plane_lost_areas.h"
#include "core/analysis/shares.h"
#include "core/analysis/wording.h"
#include "core/meshfree/point_collocation.h"

namespace soffit::analysis {
namespace {

using meshfree::Conditions;
using meshfree::Link;
using meshfree::Restraint;
using meshfree::Share;
using meshfree::Spring;

double lengthOf(const Link& link) {
    return link.span.to - link.span.from;
}

/// The particles of a site, each with its share of the site's area.
std::vector<Share> sharesOf(const PlaneModel& model, const Site& site, double thickest = HUGE_VAL) {
    std::map<int, double> weights;
    for (const Spot& spot : site.spots)
        weights[model.cloud.particles().nearestTo(spot.position)] += 1;
    for (const Link& link : model.linksOf(site))
        for (const int particle : {link.from, link.to})
            weights[particle] += lengthOf(link) * std::min(thicknessAt(model, link), thickest);
    return sharesFrom(weights, site.name);
}

void checkInPlane(const PlaneFrame& frame, const Vector3& vector, const Text& name, Problems& warnings) {
    const double across = std::abs(frame.normal().dot(vector.normalized()));
    if (across > 0.7)
        throw Refusal(
            {}, Text("%1 acts across the plane, whose normal is %2.").arg(name).arg(coordinatesOf(frame.normal())),
            Text("Give the case a \"plane\" in which it lies: for a beam, its side plane."));
    if (across > 1e-3)
        warnings.push_back(warning(
            Text("%1 has a part of %2% across the plane, which is left out.").arg(name).arg(roughly(100 * across)),
            Text("If that matters, give the case a \"plane\" in which it lies.")));
}

/// A plane body has no motion along the normal, so holding an oblique axis holds all of its shadow in the plane.
void warnOfObliqueAxis(const PlaneFrame& frame, const Support& support, const Text& name, Problems& warnings) {
    for (int axis = 0; axis < 3; ++axis) {
        if (!support.displacement[axis] || !actsInPlane(frame, axis)) continue;
        const Vector3 shadow = frame.worldVector(frame.planeVector(Vector3::Unit(axis))).normalized();
        for (int other = 0; other < 3; ++other) {
            if (support.displacement[other] || std::abs(shadow[other]) < 0.1) continue;
            warnings.push_back(
                warning(Text("%1 holds an axis that is oblique to the plane, and so holds the body along %2.")
                            .arg(name)
                            .arg(coordinatesOf(shadow)),
                        Text("For a roller, fix only an axis that lies in the plane.")));
            return;
        }
    }
}

void hold(Restraint& restraint, const PlaneModel& model, const Support& support, const Text& name, int particle) {
    const PlaneFrame& frame = model.section.frame();
    double largest = 0;
    for (const std::optional<double>& value : support.displacement)
        largest = std::max(largest, std::abs(value.value_or(0)));
    for (int axis = 0; axis < 3; ++axis) {
        const std::optional<double> value = support.displacement[axis];
        const Vector2 shadow = frame.planeVector(Vector3::Unit(axis));
        if (!value || (!actsInPlane(frame, axis) && std::abs(*value) <= 0.15 * largest)) continue;
        if (!actsInPlane(frame, axis) || !restraint.hold(shadow.normalized(), *value / shadow.norm()))
            throw Refusal(
                {},
                Text("%1 prescribes a displacement at %2 that leaves the plane or contradicts another support.")
                    .arg(name)
                    .arg(model.placeOf(model.cloud.position(particle))),
                Text("Keep it in the plane, and let supports that meet agree; null leaves an axis free."));
    }
}

/// A spring on the mean displacement, so stiff that it gives by a hundred-thousandth of what the body does there.
void addHinge(const PlaneModel& model, const Support& support, const Site& site, Conditions& conditions) {
    const std::vector<Share> shares = sharesOf(model, site, thickestOfHinge(model, site));
    const int particle = shares[shares.size() / 2].particle;
    const double stiffness = 1e5 * model.sheets[model.cloud.trianglesAt(particle).front()].stiffness(0, 0);
    Restraint mean;
    hold(mean, model, support, site.name, particle);
    meshfree::Matrix2 held = mean.held();
    while (held.trace() > 0.5) {
        const Vector2 direction = held.col(held(0, 0) >= held(1, 1) ? 0 : 1).normalized();
        conditions.springs.push_back(Spring::onMean(shares, direction, stiffness, direction.dot(mean.prescribed())));
        held -= direction * direction.transpose();
    }
}

void addSupport(const PlaneModel& model, const Support& support, const Site& site, Conditions& conditions) {
    const std::vector<Share> shares = sharesOf(model, site);
    const bool isHinge = support.hinged && shares.size() > 1;
    if (isHinge) requireSmallHinge(site.name, shares.size());
    if (isHinge) addHinge(model, support, site, conditions);
    for (const Share& share : shares)
        if (!isHinge) hold(conditions.restraints[share.particle], model, support, site.name, share.particle);
    for (int axis = 0; axis < 3; ++axis) {
        if (support.spring[axis] == 0 || !actsInPlane(model.section.frame(), axis)) continue;
        const Vector2 shadow = model.section.frame().planeVector(Vector3::Unit(axis));
        const double stiffness = support.spring[axis] * shadow.squaredNorm();
        if (isHinge) conditions.springs.push_back(Spring::onMean(shares, shadow.normalized(), stiffness));
        for (const auto& [particle, weight] : shares)
            if (!isHinge)
                conditions.springs.push_back(Spring::onMean({{particle, 1}}, shadow.normalized(), weight * stiffness));
    }
}

/// A traction acts on the edge's length times the thickness, which is not always the area that the user has in mind.
void warnOfUnclearArea(const PlaneModel& model, const Load& load, const Site& site, Problems& warnings) {
    double area = 0;
    double areaAtEdge = 0;
    double length = 0;
    for (const Link& link : model.linksOf(site)) {
        const meshfree::Corners corners = model.cloud.cornersOf(model.cloud.triangleLeftOf(link));
        const Vector2 middle = model.cloud.particles().segmentOf(link).at(0.5);
        const Vector2 justInside = meshfree::Segment{middle, corners.centroid()}.at(0.1);
        const bool varies = model.section.region(model.section.outline().curves[link.span.curve].left).varies;
        length += lengthOf(link);
        area += lengthOf(link) * thicknessAt(model, link);
        areaAtEdge += lengthOf(link) * (varies ? thicknessOf(model.section.projection().layersAt(justInside))
                                               : thicknessAt(model, link));
    }
    const auto* box = std::get_if<BoxPlace>(&load.place);
    const double boxWidth =
        box != nullptr ? box->box.sizes().dot((box->axes.transpose() * model.section.frame().normal()).cwiseAbs())
                       : HUGE_VAL;
    if (std::abs(areaAtEdge / area - 1) > 0.02 || boxWidth * length < 0.98 * area)
        warnings.push_back(
            warning(Text("%1 acts on %2 m2: the edge's length times the body's whole thickness next to it.")
                        .arg(site.name)
                        .arg(roughly(area)),
                    Text("If you meant another area, give a total \"force\" instead.")));
}

void addLoad(const PlaneModel& model, const Load& load, const Site& site, Conditions& conditions, Problems& warnings) {
    const PlaneFrame& frame = model.section.frame();
    checkInPlane(frame, load.force, site.name, warnings);
    checkInPlane(frame, load.traction, site.name, warnings);
    const std::vector<LostEdge> lost = lostAreasOf(model, load.place, site);
    double present = 0;
    for (const Link& link : model.linksOf(site))
        present += lengthOf(link) * thicknessAt(model, link);
    double whole = present;
    for (const LostEdge& edge : lost)
        whole += edge.area.norm();
    for (const auto& [particle, weight] : sharesOf(model, site))
        conditions.forces[particle] += weight * (lost.empty() ? 1 : present / whole) * frame.planeVector(load.force);
    for (const auto& [link, area] : lost)
        for (const int particle : {link.from, link.to})
            conditions.forces[particle] +=
                (area.norm() * frame.planeVector(load.traction + load.force / whole) - load.pressure * area) / 2;
    if (load.traction.isZero(0) && load.pressure == 0) return;
    if (site.spans.empty())
        throw Refusal({}, Text("%1 puts a traction or a pressure on a point, which has no area.").arg(site.name),
                      Text("Give a total \"force\", or a face or box that covers part of the edge."));
    if (lost.empty()) warnOfUnclearArea(model, load, site, warnings);
    for (const Link& link : model.linksOf(site)) {
        for (const int particle : {link.from, link.to}) {
            // A cell's edge is the chord, but collocation at a point needs the curve's own normal.
            const Vector2 outward = model.analysisCase.method == Method::Point
                                        ? meshfree::normalOfHalfLink(model.section.outline(), link, particle)
                                        : meshfree::rightOf(model.cloud.particles().segmentOf(link).along() / 2);
            conditions.forces[particle] +=
                thicknessAt(model, link) *
                (lengthOf(link) / 2 * frame.planeVector(load.traction) - load.pressure * outward);
        }
    }
}

Refusal refusalOf(const PlaneModel& model, const meshfree::FreeMotion& motion) {
    const int region = model.cloud.triangles()[motion.triangle].region;
    const Body& body = model.section.bodies()[model.section.region(region).layers.front().body];
    const Text subject = motion.isWholeBody
                             ? Text("The body")
                             : Text("The part of %1 at %2, which is not bonded to the rest,")
                                   .arg(body.label)
                                   .arg(model.placeOf(model.cloud.cornersOf(motion.triangle).centroid()));
    Problems problems;
    if (motion.slides.size() == 2)
        problems.push_back(
            {.what = Text("%1 has no support within the plane, and is free to slide and turn.").arg(subject),
             .remedy = Text("Support it along axes that lie in the plane, or leave it out.")});
    if (motion.slides.size() == 1) {
        const Text direction = nameOfDirection(model.section.frame().worldVector(motion.slides.front()));
        problems.push_back({.what = Text("%1 is free to slide along %2.").arg(subject).arg(direction),
                            .remedy = Text("Fix that direction at one support.")});
    }
    if (motion.pivot)
        problems.push_back({.what = Text("%1 is free to turn about %2.").arg(subject).arg(model.placeOf(*motion.pivot)),
                            .remedy = Text("Add a support away from that point.")});
    return Refusal(std::move(problems));
}

} // namespace

double thicknessAt(const PlaneModel& model, const Link& link) {
    return model.sheets[model.cloud.triangleLeftOf(link)].thickness;
}

double thickestOfHinge(const PlaneModel& model, const Site& site) {
    std::vector<Link> links = model.linksOf(site);
    std::ranges::sort(links, {}, [&](const Link& link) { return thicknessAt(model, link); });
    double left = 0;
    for (const Link& link : links)
        left += lengthOf(link) / 2;
    for (const Link& link : links) {
        left -= lengthOf(link);
        if (left <= 0) return thicknessAt(model, link);
    }
    return 0;
}

bool actsInPlane(const PlaneFrame& frame, int axis) {
    return frame.planeVector(Vector3::Unit(axis)).norm() > 0.1;
}

Conditions conditionsOf(const PlaneModel& model, Problems& warnings) {
    const Case& analysisCase = model.analysisCase;
    Conditions conditions(model.cloud.size());
    checkInPlane(model.section.frame(), analysisCase.gravity, Text("Gravity"), warnings);
    for (std::size_t i = 0; i < analysisCase.loads.size(); ++i)
        addLoad(model, analysisCase.loads[i], model.sites.loads[i], conditions, warnings);
    for (std::size_t i = 0; i < analysisCase.supports.size(); ++i) {
        warnOfObliqueAxis(model.section.frame(), analysisCase.supports[i], model.sites.supports[i].name, warnings);
        addSupport(model, analysisCase.supports[i], model.sites.supports[i], conditions);
    }
    if (const auto motion = meshfree::findFreeMotion(model.cloud, conditions)) throw refusalOf(model, *motion);
    return conditions;
}

} // namespace soffit::analysis
