#include "core/geometry/alignment/grid_placements.h"

#include "core/geometry/alignment/routes.h"
#include "core/geometry/meshing/polygon.h"
#include "core/geometry/reading/placements.h"

namespace soffit::geometry {
namespace {

/// A grid axis, moved to its left.
struct Axis {
    Route route;
    double sense;
    double offset;

    [[nodiscard]] Pose at(double distance) const {
        const Pose pose = route.at(distance);
        return {pose.plumbFrame() * Vector3(0, sense * offset, 0), pose.tangent};
    }
};

/// Newton's method, which slides along both axes. Returns the distances along them.
std::optional<Vector2> crossingNear(const Axis& first, const Axis& second, Vector2 along) {
    constexpr int mostSteps = 100;
    for (int step = 0; step < mostSteps; ++step) {
        const Pose a = first.at(along[0]);
        const Pose b = second.at(along[1]);
        const Vector2 gap = (b.point - a.point).head<2>();
        const double sine = cross(a.tangent.head<2>(), b.tangent.head<2>());
        if (std::abs(sine) < 1e-9) break;
        if (gap.norm() < samePoint) return along;
        along += Vector2(cross(gap, b.tangent.head<2>()), cross(gap, a.tangent.head<2>())) / sine;
    }
    return std::nullopt;
}

/// The first crossing along the first axis. Axes that stop short of each other are continued.
std::optional<double> crossingOf(const Axis& first, const Axis& second) {
    constexpr int tries = 8;
    const auto beyond = [](const Route& route, double distance) {
        return std::max({route.first() - distance, distance - route.last(), samePoint});
    };
    std::optional<std::pair<double, double>> best;
    for (int i = 0; i < tries * tries; ++i) {
        const int row = i / tries;
        const Vector2 guess(std::lerp(first.route.first(), first.route.last(), (row + 0.5) / tries),
                            std::lerp(second.route.first(), second.route.last(), (i % tries + 0.5) / tries));
        const std::optional<Vector2> along = crossingNear(first, second, guess);
        if (!along) continue;
        const std::pair rank(beyond(first.route, along->x()) + beyond(second.route, along->y()),
                             first.sense * along->x());
        if (!best || rank < *best) best = rank;
    }
    return best ? std::optional(first.sense * best->second) : std::nullopt;
}

/// With the tangent of its first axis.
Pose readIntersection(Reader& reader, const Instance& intersection) {
    const Vector3 offsets = ifc::readCoordinates(intersection["OffsetDistances"], reader.units());
    std::vector<Axis> axes;
    if (intersection["IntersectingAxes"].items().size() != 2)
        throw intersection["IntersectingAxes"].refusal(Text("two grid axes"));
    for (const Value item : intersection["IntersectingAxes"].items()) {
        const Instance axis = item.instance();
        axes.push_back({readRoute(reader, axis["AxisCurve"].instance()), axis["SameSense"].booleanOr(true) ? 1.0 : -1.0,
                        offsets[axes.empty() ? 0 : 1]});
    }
    const std::optional<double> along = crossingOf(axes[0], axes[1]);
    if (!along) throw faulty(intersection, Text("These two grid axes do not cross."));
    const Pose pose = axes[0].at(*along);
    return {pose.point + offsets.z() * Vector3::UnitZ(), axes[0].sense * pose.tangent};
}

Instance placementOfGrid(const Instance& intersection) {
    for (const Instance& axis : intersection["IntersectingAxes"].findInstances())
        for (const char* family : {"UAxes", "VAxes", "WAxes"})
            for (const Instance& grid : axis.referrers("IfcGrid", family))
                return grid["ObjectPlacement"].optionalInstance();
    return {};
}

} // namespace

Transform readGridPlacement(Reader& reader, const Instance& placement) {
    const Instance location = placement["PlacementLocation"].instance();
    const Pose pose = readIntersection(reader, location);
    const Value direction = placement["PlacementRefDirection"];
    const Vector3 x = direction.findInstance().isA("IfcVirtualGridIntersection")
                          ? Vector3(readIntersection(reader, direction.instance()).point - pose.point)
                          : ifc::readDirectionOr(direction, pose.tangent);
    const Instance parent = placement["PlacementRelTo"].optionalInstance();
    return readObjectPlacement(reader, parent ? parent : placementOfGrid(location)) *
           ifc::frameAt(pose.point, Vector3::UnitZ(), x.normalized());
}

} // namespace soffit::geometry
