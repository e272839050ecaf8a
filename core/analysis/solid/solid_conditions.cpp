#include "core/analysis/solid/solid_conditions.h"
#include "core/analysis/solid/spreading.h"

#include "core/analysis/shares.h"
#include "core/analysis/solid/solid_lost_areas.h"
#include "core/analysis/wording.h"
#include "core/meshfree/solid/solid_freedom.h"

namespace soffit::analysis {
namespace {

using Conditions = meshfree::SolidConditions;
using Spring = meshfree::SpringIn<3>;
using meshfree::Share;

std::vector<Share> hingeShares(const SolidModel& model, const SolidSite& site, const Vector3& direction) {
    const std::vector<double> byTriangle = hingeWeights(model, site, direction);
    std::map<int, double> weights;
    for (std::size_t i = 0; i < byTriangle.size(); ++i)
        for (const int particle : model.cloud.boundary()[site.triangles[i]].particles)
            weights[particle] += byTriangle[i];
    return sharesFrom(weights.empty() ? site.weights : weights, site.name);
}

/// So stiff that it gives by a hundred-thousandth of what the body does there.
double stiffnessOfHinge(const SolidModel& model, const SolidSite& site) {
    Box3 box;
    for (const auto& [particle, weight] : site.weights)
        box.extend(model.cloud.position(particle));
    const int body = model.cloud.tetrahedra()[model.cloud.tetrahedraAt(site.weights.begin()->first).front()].body;
    return 1e5 * model.substances[body].mu * box.diagonal().norm() / 10;
}

void holdTwist(const SolidModel& model, const Vector3& axis, const SolidSite& site, Conditions& conditions) {
    const std::vector<Share> shares = sharesFrom(site.weights, site.name);
    Vector3 centre = Vector3::Zero();
    for (const auto& [particle, weight] : shares)
        centre += weight * model.cloud.position(particle);
    Spring spring;
    double radiusSquared = 0;
    for (const auto& [particle, weight] : shares) {
        const Vector3 arm = axis.cross(model.cloud.position(particle) - centre);
        spring.pulls.push_back({particle, weight * arm});
        radiusSquared += weight * arm.squaredNorm();
    }
    if (std::sqrt(radiusSquared) < model.geometry.tolerance())
        throw Refusal({}, Text("%1 cannot hold a twist: all of it lies on the twist's axis.").arg(site.name),
                      Text("Give it a face or a box."));
    spring.stiffness = stiffnessOfHinge(model, site) / radiusSquared;
    conditions.springs.push_back(std::move(spring));
}

void addSupport(const SolidModel& model, const Support& support, const SolidSite& site, Conditions& conditions) {
    const SolidFrame& frame = model.geometry.frame();
    const std::vector<Share> shares = sharesFrom(site.weights, site.name);
    const bool isHinge = support.hinged && shares.size() > 1;
    if (isHinge || !support.twist.isZero(0)) requireSmallHinge(site.name, shares.size());
    if (!support.twist.isZero(0)) holdTwist(model, frame.localVector(support.twist), site, conditions);
    for (int axis = 0; axis < 3; ++axis) {
        const Vector3 direction = frame.localVector(Vector3::Unit(axis));
        const std::optional<double> value = support.displacement[axis];
        if (isHinge && (value || support.spring[axis] > 0))
            conditions.springs.push_back(Spring::onMean(hingeShares(model, site, direction), direction,
                                                        value ? stiffnessOfHinge(model, site) : support.spring[axis],
                                                        value.value_or(0)));
        if (isHinge) continue;
        for (const auto& [particle, weight] : shares) {
            if (support.spring[axis] > 0)
                conditions.springs.push_back(Spring::onMean({{particle, 1}}, direction, weight * support.spring[axis]));
            if (value && !conditions.restraints[particle].hold(direction, *value))
                throw Refusal({},
                              Text("%1 prescribes a displacement at %2 that contradicts another support.")
                                  .arg(site.name)
                                  .arg(model.geometry.placeOf(model.cloud.position(particle))),
                              Text("Let supports that meet agree; null leaves an axis free."));
        }
    }
}

void addLoad(const SolidModel& model, const Load& load, const SolidSite& site, Conditions& conditions) {
    const SolidFrame& frame = model.geometry.frame();
    for (const auto& [particle, weight] : sharesFrom(site.weights, site.name))
        if (site.triangles.empty()) conditions.forces[particle] += weight * frame.localVector(load.force);
    if (site.triangles.empty() && (!load.traction.isZero(0) || load.pressure != 0))
        throw Refusal({},
                      Text("%1 puts a traction or a pressure on a point or a line, which has no area.").arg(site.name),
                      Text("Give a total \"force\", or a face or box that covers part of the surface."));
    double total = 0;
    for (const auto& [particle, area] : site.weights)
        total += area;
    std::vector<LostFace> loaded = lostAreasOf(model, load.place, site);
    for (const LostFace& lost : loaded)
        total += lost.area.norm();
    for (const int triangle : site.triangles)
        loaded.push_back({triangle, model.cloud.cornersOf(model.cloud.boundary()[triangle]).areaVector()});
    for (const auto& [triangle, area] : loaded)
        conditions.triangleForces[triangle] +=
            area.norm() * frame.localVector(load.traction + load.force / total) - load.pressure * area;
}

Refusal refusalOf(const SolidModel& model, const meshfree::SolidMotion& motion) {
    const SolidGeometry& geometry = model.geometry;
    const Text subject = motion.isWholeBody
                             ? Text("The body")
                             : Text("The part of %1 at %2, which is not bonded to the rest,")
                                   .arg(geometry.bodies()[model.cloud.tetrahedra()[motion.tetrahedron].body].label)
                                   .arg(geometry.placeOf(model.cloud.cornersOf(motion.tetrahedron).centroid()));
    if (motion.slides.size() == 3)
        return {{},
                Text("%1 has no support, and is free to slide and turn.").arg(subject),
                Text("Support it, or leave it out.")};
    Problems problems;
    for (const Vector3& slide : motion.slides)
        problems.push_back({.what = Text("%1 is free to slide along %2.")
                                        .arg(subject)
                                        .arg(nameOfDirection(geometry.frame().worldVector(slide))),
                            .remedy = Text("Fix that direction at one support.")});
    for (const auto& [axis, pivot] : motion.turns)
        problems.push_back(
            {.what = Text("%1 is free to turn about the axis along %2 through %3.")
                         .arg(subject)
                         .arg(nameOfDirection(geometry.frame().worldVector(axis)))
                         .arg(geometry.placeOf(pivot)),
             .remedy = Text("Add a support away from that axis, or give one this axis as its \"twist\".")});
    return Refusal(std::move(problems));
}

std::vector<int> spreadOver(const SolidModel& model, const SolidSite& site) {
    const auto weighted = site.weights | std::views::keys;
    const std::set<int> particles(weighted.begin(), weighted.end());
    return spreadOut(std::vector(particles.begin(), particles.end()),
                     model.geometry.surface().box().diagonal().norm() / 30,
                     [&](int particle) { return model.cloud.position(particle); });
}

/// With its position and outward normal alone.
Mark markAt(const SolidModel& model, const SolidSite& site, int particle) {
    const auto own = std::ranges::find_first_of(model.boundaryAt[particle], site.triangles);
    const Vector3 outward =
        own != model.boundaryAt[particle].end() ? model.normalAt(particle, *own) : model.outwardAt(particle);
    return {.position = model.geometry.frame().worldPoint(model.cloud.position(particle)),
            .outward = model.geometry.frame().worldVector(outward)};
}

} // namespace

std::vector<double> hingeWeights(const SolidModel& model, const SolidSite& site, const Vector3& direction) {
    const meshfree::Surface& surface = model.geometry.surface();
    const double size = surface.box().diagonal().norm();
    std::vector<double> weights;
    for (const int index : site.triangles) {
        const meshfree::TriangleCorners corners = model.cloud.cornersOf(model.cloud.boundary()[index]);
        const Vector3 normal = corners.areaVector().normalized();
        if (model.patchOf(index).isCurved || std::abs(normal.dot(direction)) > 0.7) return {};
        const Vector3 along = (direction - normal.dot(direction) * normal).normalized();
        const Vector3 start = corners.centroid() - 10 * meshfree::samePlace * normal;
        double depth = meshfree::samePlace;
        for (const double reach : {size, -size})
            if (const auto exit = surface.firstCrossing({start, start + reach * along}, [](int) { return true; }))
                depth += exit->distance;
        weights.push_back(depth * corners.areaVector().norm());
    }
    return weights;
}

Conditions conditionsOf(const SolidModel& model) {
    Conditions conditions(model.cloud);
    for (std::size_t i = 0; i < model.loads.size(); ++i)
        addLoad(model, model.analysisCase.loads[i], model.loads[i], conditions);
    for (std::size_t i = 0; i < model.supports.size(); ++i)
        addSupport(model, model.analysisCase.supports[i], model.supports[i], conditions);
    if (const auto motion =
            meshfree::findFreeMotion(model.cloud, conditions, model.geometry.frame().axes().transpose()))
        throw refusalOf(model, *motion);
    return conditions;
}

std::vector<Mark> marksOf(const SolidModel& model) {
    std::vector<Mark> marks;
    const auto add = [&](const Mark& place, Mark::Kind kind, std::size_t index, const Vector3& direction) {
        if (!direction.isZero(0)) marks.push_back({kind, index, place.position, direction.normalized(), place.outward});
    };
    for (std::size_t i = 0; i < model.supports.size(); ++i) {
        const Support& support = model.analysisCase.supports[i];
        for (const int particle : spreadOver(model, model.supports[i])) {
            const Mark place = markAt(model, model.supports[i], particle);
            for (int axis = 0; axis < 3; ++axis) {
                if (support.displacement[axis]) add(place, Mark::Kind::Held, i, Vector3::Unit(axis));
                if (support.spring[axis] > 0) add(place, Mark::Kind::Spring, i, Vector3::Unit(axis));
            }
        }
    }
    for (std::size_t i = 0; i < model.loads.size(); ++i) {
        const Load& load = model.analysisCase.loads[i];
        for (const int particle : spreadOver(model, model.loads[i])) {
            const Mark place = markAt(model, model.loads[i], particle);
            add(place, Mark::Kind::Load, i, load.force + load.traction - load.pressure * place.outward);
        }
    }
    return marks;
}

} // namespace soffit::analysis
