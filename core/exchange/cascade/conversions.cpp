#include "core/exchange/cascade/conversions.h"

#include "core/exchange/cascade/splines.h"
#include "core/geometry/limits.h"
#include "core/geometry/meshing/sampling.h"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Line.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <Precision.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Vertex.hxx>
#include <gp_GTrsf.hxx>

namespace soffit::exchange::cascade {
using namespace geometry;
namespace {

/// Exporters round the ends of arcs by this much, in metres.
constexpr double sameJoint = 2e-5;

Handle(Geom_Curve) conicOf(const Ellipse& ellipse, double low, double high) {
    // The parameter at which the conjugate radii reach the major axis.
    const double major =
        ellipse.isCircle()
            ? 0
            : std::atan2(2 * ellipse.x.dot(ellipse.y), ellipse.x.squaredNorm() - ellipse.y.squaredNorm()) / 2;
    const Vector3 a = ellipse.x * std::cos(major) + ellipse.y * std::sin(major);
    const Vector3 b = ellipse.y * std::cos(major) - ellipse.x * std::sin(major);
    const gp_Ax2 axes(toPoint(ellipse.centre), toDirection(a.cross(b)), toDirection(a));
    Handle(Geom_Curve) conic = new Geom_Circle(axes, toVector(a).Magnitude());
    if (!ellipse.isCircle()) conic = new Geom_Ellipse(axes, toVector(a).Magnitude(), toVector(b).Magnitude());
    return new Geom_TrimmedCurve(conic, low - major, high - major);
}

Handle(Geom_Curve) splineThrough(const Segment& segment) {
    const std::vector<double> ends = chordEnds(segment, {.angle = 0.05, .deviation = 2e-4});
    const Handle(TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt(1, static_cast<int>(ends.size()));
    for (int i = 0; i < points->Length(); ++i)
        points->SetValue(i + 1, toPoint(segment.at(ends[i])));
    GeomAPI_Interpolate fit(points, false, Precision::Confusion());
    fit.Load(toVector(segment.tangentAt(segment.from)), toVector(segment.tangentAt(segment.to)));
    fit.Perform();
    return {fit.Curve().get()};
}

Curve withoutGaps(const Curve& curve, bool closed) {
    Curve whole;
    const auto bridgeTo = [&](const Vector3& point) {
        if (!whole.empty() && (point - whole.back().end()).norm() > sameJoint)
            whole.push_back({Line{whole.back().end(), point}});
    };
    for (const Segment& segment : curve) {
        if (segment.length() < sameJoint) continue;
        bridgeTo(segment.start());
        whole.push_back(segment);
    }
    if (whole.empty()) throw NotExact();
    if (closed) bridgeTo(whole.front().start());
    return whole;
}

/// A line can be moved to meet its neighbour. Between two curves, the vertex's tolerance covers the gap.
TopoDS_Vertex jointOf(const Segment& before, const Segment& after) {
    const bool isExact = before.isStraight() || after.isStraight();
    const double gap = isExact ? 0 : toVector(after.start() - before.end()).Magnitude();
    TopoDS_Vertex vertex;
    BRep_Builder().MakeVertex(vertex, toPoint(before.isStraight() ? after.start() : before.end()),
                              2 * gap + 10 * Precision::Confusion());
    return vertex;
}

} // namespace

Handle(Geom_Curve) toCurve(const Segment& segment) {
    if (segment.isStraight()) {
        const gp_Vec along = toVector(segment.end() - segment.start());
        return new Geom_TrimmedCurve(new Geom_Line(toPoint(segment.start()), along), 0, along.Magnitude());
    }
    if (std::holds_alternative<Traced>(segment.basis)) return splineThrough(segment);
    const auto [low, high] = std::minmax(segment.from, segment.to);
    Handle(Geom_Curve) curve;
    if (const auto* ellipse = std::get_if<Ellipse>(&segment.basis))
        curve = conicOf(*ellipse, low, high);
    else
        curve = new Geom_TrimmedCurve(toSpline(*std::get<SplinePointer>(segment.basis)), low, high);
    return segment.to < segment.from ? curve->Reversed() : curve;
}

TopoDS_Wire toWire(const Curve& curve, bool closed) {
    const Curve segments = withoutGaps(curve, closed);
    const Segment start{Line{segments.front().start(), segments.front().start()}};
    const Segment end{Line{segments.back().end(), segments.back().end()}};
    std::vector<TopoDS_Vertex> joints{jointOf(closed ? segments.back() : start, segments.front())};
    for (std::size_t i = 1; i < segments.size(); ++i)
        joints.push_back(jointOf(segments[i - 1], segments[i]));
    joints.push_back(closed ? joints.front() : jointOf(segments.back(), end));
    // A ring between the two sides of a seam must start and end at one vertex.
    for (std::size_t i = 0; i < segments.size(); ++i)
        if ((segments[i].start() - segments[i].end()).norm() < samePoint)
            std::ranges::replace(joints, TopoDS_Vertex(joints[i + 1]), TopoDS_Vertex(joints[i]));

    const BRep_Builder builder;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    for (std::size_t i = 0; i < segments.size(); ++i) {
        if (segments[i].isStraight()) {
            builder.Add(wire, BRepBuilderAPI_MakeEdge(joints[i], joints[i + 1]).Edge());
            continue;
        }
        const Handle(Geom_Curve) path = toCurve(segments[i]);
        builder.Add(
            wire, BRepBuilderAPI_MakeEdge(path, joints[i], joints[i + 1], path->FirstParameter(), path->LastParameter())
                      .Edge());
    }
    wire.Closed(closed);
    return wire;
}

TopoDS_Shape transformed(const TopoDS_Shape& shape, const Transform& by) {
    if (by.matrix().isIdentity(0)) return shape;
    const Eigen::Matrix3d m = by.linear();
    const gp_XYZ shift = toPoint(by.translation()).XYZ();
    if ((m.transpose() * m / m.col(0).squaredNorm()).isIdentity(1e-9)) {
        gp_Trsf similarity;
        similarity.SetValues(m(0, 0), m(0, 1), m(0, 2), shift.X(), m(1, 0), m(1, 1), m(1, 2), shift.Y(), m(2, 0),
                             m(2, 1), m(2, 2), shift.Z());
        return BRepBuilderAPI_Transform(shape, similarity, true).Shape();
    }
    const gp_Mat matrix(m(0, 0), m(0, 1), m(0, 2), m(1, 0), m(1, 1), m(1, 2), m(2, 0), m(2, 1), m(2, 2));
    return BRepBuilderAPI_GTransform(shape, gp_GTrsf(matrix, shift), true).Shape();
}

TopoDS_Shape compoundOf(const std::vector<TopoDS_Shape>& shapes) {
    if (shapes.size() == 1) return shapes.front();
    const BRep_Builder builder;
    TopoDS_Compound compound;
    builder.MakeCompound(compound);
    for (const TopoDS_Shape& shape : shapes)
        builder.Add(compound, shape);
    return compound;
}

} // namespace soffit::exchange::cascade
