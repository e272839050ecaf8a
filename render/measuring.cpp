#include "render/measuring.h"

namespace soffit::render {
namespace {

using Kind = Feature::Kind;
/// In radians: what rounding in a file leaves of parallel.
constexpr double parallelWithin = 1e-4;

/// Along an edge, or square to a face.
Vector3 axisOf(const Feature& feature) {
    return feature.kind == Kind::Edge ? Vector3((feature.ends[1] - feature.ends[0]).normalized()) : feature.normal;
}

/// From 0 to 90 degrees.
double angleBetween(const Vector3& a, const Vector3& b) {
    return std::atan2(a.cross(b).norm(), std::abs(a.dot(b)));
}

/// A chord of an arc has no direction worth measuring from.
bool hasAxis(const Feature& feature) {
    return feature.kind != Kind::Corner && !feature.radius && axisOf(feature).squaredNorm() > 0;
}

Reading squareDistance(const Vector3& point, const Feature& from) {
    const Vector3 offset = point - from.point;
    if (from.kind == Kind::Face) return {Text("Square to the face"), {std::abs(offset.dot(from.normal)), "m"}};
    return {Text("Square to the edge"), {offset.cross(axisOf(from)).norm(), "m"}};
}

void addBetweenAxes(const Feature& first, const Feature& second, std::vector<Reading>& readings) {
    double angle = angleBetween(axisOf(first), axisOf(second));
    if (first.kind != second.kind) angle = std::numbers::pi / 2 - angle;
    if (angle < parallelWithin) {
        readings.push_back(first.kind == Kind::Face ? squareDistance(second.point, first)
                                                    : squareDistance(first.point, second));
        return;
    }
    readings.push_back({Text("Angle"), {angle, "rad"}});
    if (first.kind == Kind::Edge && second.kind == Kind::Edge) {
        const Vector3 common = axisOf(first).cross(axisOf(second)).normalized();
        readings.push_back({Text("Between the edges' lines"), {std::abs(common.dot(second.point - first.point)), "m"}});
    }
}

} // namespace

std::vector<Reading> readingsOf(const Feature& feature) {
    std::vector<Reading> readings;
    const double fromVertical = angleBetween(axisOf(feature), Vector3::UnitZ());
    if (feature.radius) {
        readings.push_back({Text("Radius"), {*feature.radius, "m"}});
        readings.push_back({Text("Diameter"), {2 * *feature.radius, "m"}});
    } else if (feature.kind == Kind::Edge) {
        readings.push_back({Text("Straight length"), {(feature.ends[1] - feature.ends[0]).norm(), "m"}});
        readings.push_back({Text("Slope"), {std::numbers::pi / 2 - fromVertical, "rad"}});
    } else if (hasAxis(feature)) {
        if (feature.area) readings.push_back({Text("Flat area"), {*feature.area, "m²"}});
        readings.push_back({Text("Slope"), {fromVertical, "rad"}});
    }
    readings.push_back({Text::verbatim("x"), {feature.point.x(), "m"}, true});
    readings.push_back({Text::verbatim("y"), {feature.point.y(), "m"}, true});
    readings.push_back({Text::verbatim("z"), {feature.point.z(), "m"}, true});
    return readings;
}

std::vector<Reading> readingsBetween(const Feature& first, const Feature& second) {
    const Vector3 offset = second.point - first.point;
    std::vector<Reading> readings{{Text("Point to point"), {offset.norm(), "m"}}};
    if (hasAxis(first) && hasAxis(second))
        addBetweenAxes(first, second, readings);
    else if (hasAxis(first) || hasAxis(second))
        readings.push_back(hasAxis(first) ? squareDistance(second.point, first) : squareDistance(first.point, second));
    readings.push_back({Text("In plan"), {offset.head<2>().norm(), "m"}});
    readings.push_back({Text::verbatim("Δx"), {offset.x(), "m"}});
    readings.push_back({Text::verbatim("Δy"), {offset.y(), "m"}});
    readings.push_back({Text::verbatim("Δz"), {offset.z(), "m"}});
    return readings;
}

} // namespace soffit::render
