#include "core/parametric/shapes/axis.h"

#include "core/geometry/alignment/alignments.h"
#include "core/geometry/reading/placements.h"
#include "core/ifc/objects.h"

#include <numbers>

namespace soffit::parametric {
namespace {

Transform plumbFrame(const Vector3& point, double heading, const Vector3& shift) {
    return Eigen::Translation3d(point) * Eigen::AngleAxisd(heading, Vector3::UnitZ()) * Eigen::Translation3d(shift);
}

Vector3 shiftOf(const Design& design) {
    return {0, design.setting("offset"), design.setting("level")};
}

Axis axisAlong(const Design& design, const geometry::Route& route, const Transform& toGirder) {
    const double first = route.first() + design.setting("start");
    Axis axis;
    bool hasKinks = false;
    for (const double joint : route.joints()) {
        if (joint <= first || joint >= first + design.length()) continue;
        axis.joints.push_back(joint - first);
        const Vector3 turn = route.at(joint + 1e-4).tangent.cross(route.at(joint - 1e-4).tangent);
        hasKinks = hasKinks || std::abs(turn.z()) > 2e-5;
    }
    axis.frameAt = [=, shift = shiftOf(design)](double station) {
        // At a kink the sections must fan out over some length, or they would cut each other.
        constexpr double fan = 2;
        const double distance = first + station;
        const geometry::Pose pose = route.at(distance);
        const Vector3 ahead =
            toGirder.linear() *
            (hasKinks ? Vector3(route.at(distance + fan).point - route.at(distance - fan).point) : pose.tangent);
        return plumbFrame(toGirder * pose.point, std::atan2(ahead.y(), ahead.x()), shift);
    };
    return axis;
}

} // namespace

Axis ownAxisOf(const Design& design) {
    const double radius = design.setting("radius");
    const double gradient = design.setting("gradient");
    if (radius != 0 && design.length() >= 2 * std::numbers::pi * std::abs(radius))
        throw Refusal({},
                      Text("With a radius of %1 m, the axis comes full circle at station %2 m.")
                          .arg(radius)
                          .arg(2 * std::numbers::pi * std::abs(radius)),
                      Text("Give it a larger radius, or 0 for a straight axis."));
    if (std::abs(gradient) > 0.5)
        throw Refusal({}, Text("The gradient is %1 percent at every station.").arg(100 * gradient),
                      Text("Write it with a percent sign, and keep it within 50 percent."));
    const Transform origin = plumbFrame({design.setting("origin_x"), design.setting("origin_y"), 0},
                                        design.setting("heading"), Vector3::Zero());
    return {[=, shift = shiftOf(design)](double station) -> Transform {
        if (radius == 0) return origin * plumbFrame({station, 0, gradient * station}, 0, shift);
        const double turn = station / radius;
        return origin *
               plumbFrame({radius * std::sin(turn), 2 * radius * std::pow(std::sin(turn / 2), 2), gradient * station},
                          turn, shift);
    }};
}

Axis axisOf(const Design& design, const ifc::Document& document, const std::string& alignment,
            const Transform& toWorld) {
    if (alignment.empty()) return ownAxisOf(design);
    const std::vector<ifc::Instance> all = alignmentsOf(document);
    const auto found = std::ranges::find(all, alignment, ifc::globalIdOf);
    if (found == all.end())
        throw Refusal({}, Text("The girder's alignment, %1, is not in the model.").arg(alignment),
                      Text("Choose another, or the girder's own axis."));
    for (const char* name : {"radius", "gradient", "origin_x", "origin_y", "heading"})
        if (design.setting(name) != 0)
            throw Refusal({}, Text("The girder follows an alignment, so %1 cannot apply.").arg(name),
                          Text("Set %1 to 0, or choose the girder's own axis.").arg(name));
    Problems problems;
    geometry::Library library(document, {});
    geometry::Reader reader(library, problems);
    const geometry::Route route = geometry::readAxis(reader, *found);
    const Transform placement = geometry::readObjectPlacement(reader, (*found)["ObjectPlacement"].optionalInstance());
    std::erase_if(problems, [](const Problem& problem) { return problem.severity != Severity::Error; });
    if (!problems.empty()) throw Refusal(problems);
    const double room = route.last() - route.first() - design.setting("start");
    if (design.length() > room + 1e-3)
        throw Refusal(found->place(),
                      Text("The spans run to station %1 m, but the alignment ends at station %2 m.")
                          .arg(design.length())
                          .arg(room),
                      Text("Shorten the spans, or lower the parameter start."));
    return axisAlong(design, route, toWorld.inverse() * placement);
}

std::vector<ifc::Instance> alignmentsOf(const ifc::Document& document) {
    return document.instancesOf("IfcAlignment");
}

} // namespace soffit::parametric
