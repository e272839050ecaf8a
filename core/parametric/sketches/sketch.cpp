#include "core/parametric/sketches/sketch.h"

#include "core/geometry/meshing/polygon.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <numeric>

namespace soffit::parametric {

std::span<const ConstraintForm> constraintForms() {
    using enum ConstraintKind;
    // clang-format off
    static const ConstraintForm forms[]{
        {Coincident, "coincident", "IfcCoincidentGeometricConstraint", {"pp", "pl", "pa"},
         Text("coincident"), Text("two points, or a point and an edge")},
        {Fixed, "fixed", "IfcFixedGeometricConstraint", {"p", "l", "a"},
         Text("fixed"), Text("a point or an edge")},
        {Horizontal, "horizontal", "IfcHorizontalGeometricConstraint", {"l", "pp"},
         Text("horizontal"), Text("a line, or two points")},
        {Vertical, "vertical", "IfcVerticalGeometricConstraint", {"l", "pp"},
         Text("vertical"), Text("a line, or two points")},
        {Parallel, "parallel", "IfcParallelGeometricConstraint", {"ll"},
         Text("parallel"), Text("two lines")},
        {Perpendicular, "perpendicular", "IfcPerpendicularGeometricConstraint", {"ll"},
         Text("perpendicular"), Text("two lines")},
        {Tangent, "tangent", "IfcTangentGeometricConstraint", {"la", "al", "aa"},
         Text("tangent"), Text("an arc and a line, or two arcs")},
        {EqualLength, "equal-length", "IfcEqualLengthGeometricConstraint", {"ll", "aa"},
         Text("equal length"), Text("two lines, or two arcs for equal radii")},
        {Distance, "distance", "IfcDistanceDimensionalConstraint", {"pp", "pl"},
         Text("distance"), Text("a line, two points, a point and a line, or two parallel lines")},
        {HorizontalDistance, "horizontal-distance", "IfcHorizontalDimensionalConstraint", {"pp"},
         Text("horizontal distance"), Text("a line, or two points")},
        {VerticalDistance, "vertical-distance", "IfcVerticalDimensionalConstraint", {"pp"},
         Text("vertical distance"), Text("a line, or two points")},
        {Angle, "angle", "IfcAngularDimensionalConstraint", {"ll"},
         Text("angle"), Text("two lines")},
        {Radius, "radius", "IfcRadialDimensionalConstraint", {"a"},
         Text("radius"), Text("an arc")}};
    // clang-format on
    return forms;
}

const ConstraintForm& formOf(ConstraintKind kind) {
    return constraintForms()[static_cast<std::size_t>(kind)];
}

bool fits(const Sketch& sketch, const Constraint& constraint) {
    const auto areValid = [](const std::vector<std::size_t>& indices, std::size_t count) {
        return std::ranges::all_of(indices, [&](std::size_t index) { return index < count; }) &&
               std::ranges::adjacent_find(indices) == indices.end();
    };
    if (!areValid(constraint.points, sketch.points.size()) || !areValid(constraint.edges, sketch.edges.size()))
        return false;
    std::string pattern(constraint.points.size(), 'p');
    for (const std::size_t edge : constraint.edges)
        pattern += sketch.edges[edge].centre ? 'a' : 'l';
    return std::ranges::count(formOf(constraint.kind).patterns, pattern) != 0;
}

void checkSketch(const Sketch& sketch) {
    const std::size_t count = sketch.points.size();
    if (count > mostSketchPoints || sketch.edges.size() > 2 * mostSketchPoints ||
        sketch.constraints.size() > 4 * mostSketchPoints)
        throw Refusal({},
                      Text("A section can have at most %1 points, %2 edges and %3 constraints.")
                          .arg(mostSketchPoints)
                          .arg(2 * mostSketchPoints)
                          .arg(4 * mostSketchPoints),
                      Text("Leave out small details."));
    for (std::size_t i = 0; i < count; ++i)
        if (!(sketch.points[i].norm() < largestSection))
            throw Refusal({},
                          Text("The point %1 lies more than %2 m from the axis.").arg(pointName(i)).arg(largestSection),
                          Text("Draw the section about the axis."));
    for (std::size_t i = 0; i < sketch.edges.size(); ++i) {
        const Edge& edge = sketch.edges[i];
        const bool repeats =
            edge.centre ? edge.centre == edge.start || edge.centre == edge.end : edge.start == edge.end;
        if (repeats || std::max({edge.start, edge.end, edge.centre.value_or(0)}) >= count)
            throw Refusal({}, Text("The edge %1 does not run between points of the section.").arg(edgeName(i)),
                          Text("Delete it, and draw it again."));
    }
    for (const Constraint& constraint : sketch.constraints)
        if (!fits(sketch, constraint))
            throw Refusal({}, Text("The constraint '%1' does not fit what it holds.").arg(describe(constraint)),
                          Text("It needs %1.").arg(formOf(constraint.kind).takes));
}

std::string pointName(std::size_t point) {
    return fmt::format("P{}", point + 1);
}

std::string edgeName(std::size_t edge) {
    return fmt::format("E{}", edge + 1);
}

std::string operandsOf(const Constraint& constraint) {
    std::vector<std::string> names;
    std::ranges::transform(constraint.points, std::back_inserter(names), pointName);
    std::ranges::transform(constraint.edges, std::back_inserter(names), edgeName);
    return fmt::format("{}", fmt::join(names, " "));
}

Text describe(const Constraint& constraint) {
    return Text("%1 %2")
        .arg(formOf(constraint.kind).name)
        .arg(operandsOf(constraint) + (constraint.isDimension() ? " = " + textOf(constraint.value) : ""));
}

Text describe(const Sketch& sketch, const std::vector<std::size_t>& constraints) {
    constexpr std::size_t listed = 12;
    Text list;
    for (const std::size_t index : constraints | std::views::take(listed)) {
        const Text one = describe(sketch.constraints[index]);
        list = list.empty() ? one : Text("%1; %2").arg(list).arg(one);
    }
    return constraints.size() > listed ? Text("%1; and %2 more").arg(list).arg(constraints.size() - listed) : list;
}

std::vector<std::size_t> jointsOf(const Sketch& sketch) {
    std::vector<std::size_t> joints(sketch.points.size());
    std::iota(joints.begin(), joints.end(), 0);
    for (const Constraint& constraint : sketch.constraints) {
        if (constraint.kind != ConstraintKind::Coincident || constraint.points.size() != 2) continue;
        const auto [kept, merged] = std::minmax({joints[constraint.points[0]], joints[constraint.points[1]]});
        std::ranges::replace(joints, merged, kept);
    }
    return joints;
}

double sweepOf(const Edge& edge, std::span<const Vector2> points) {
    if (!edge.centre) return 0;
    const Vector2 from = points[edge.start] - points[*edge.centre];
    const Vector2 to = points[edge.end] - points[*edge.centre];
    const double turn = std::atan2(geometry::cross(from, to), from.dot(to));
    return turn > 1e-9 ? turn : std::min(turn, 0.0) + 2 * std::numbers::pi;
}

Vector2 pointAlong(const Edge& edge, std::span<const Vector2> points, double share) {
    if (!edge.centre) return (1 - share) * points[edge.start] + share * points[edge.end];
    const Vector2& centre = points[*edge.centre];
    return centre + Eigen::Rotation2Dd(share * sweepOf(edge, points)) * (points[edge.start] - centre);
}

} // namespace soffit::parametric
