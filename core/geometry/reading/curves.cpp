#include "core/geometry/reading/curves.h"

#include "core/base/strings.h"
#include "core/geometry/alignment/curve_segments.h"
#include "core/geometry/alignment/design_parameters.h"
#include "core/geometry/alignment/routes.h"
#include "core/geometry/meshing/sampling.h"
#include "core/geometry/reading/breps.h"
#include "core/geometry/reading/splines.h"
#include "core/geometry/reading/surfaces.h"
#include "core/geometry/reading/trimming.h"

#include <utility>

namespace soffit::geometry {
namespace {

Curve readPolyline(Reader& reader, const Instance& curve) {
    std::vector<Vector3> points;
    for (const Value point : curve["Points"].items())
        points.push_back(reader.point(point));
    return polyline(points);
}

Curve readIndexedCurve(Reader& reader, const Instance& indexed) {
    const std::vector<Vector3> points = readPointList(reader, indexed["Points"].instance());
    if (indexed["Segments"].items().empty()) return polyline(points);
    Curve curve;
    std::vector<Vector3> run;
    for (const Value segment : indexed["Segments"].items()) {
        run.clear();
        for (const Value index : segment.items())
            run.push_back(points[readIndex(index, points.size())]);
        if (equalsIgnoringCase(segment.typeName(), "IfcArcIndex")) {
            if (run.size() != 3) throw segment.refusal(Text("three points for each arc"));
            curve.push_back(arcThrough(run[0], run[1], run[2]));
        } else {
            std::ranges::move(polyline(run), std::back_inserter(curve));
        }
    }
    return curve;
}

Curve readLine(Reader& reader, const Instance& line) {
    const Vector3 start = reader.point(line["Pnt"]);
    const Instance vector = line["Dir"].instance();
    return {{Line{start, start + ifc::readDirection(vector["Orientation"]) * reader.length(vector["Magnitude"])}}};
}

Curve readConic(Reader& reader, const Instance& conic) {
    const bool isCircle = conic.isA("IfcCircle");
    Segment whole = fullEllipse(reader.positiveLength(conic[isCircle ? "Radius" : "SemiAxis1"]),
                                reader.positiveLength(conic[isCircle ? "Radius" : "SemiAxis2"]));
    whole.span = fullTurn / reader.units().angle();
    return transformed({whole}, reader.frame(conic["Position"]));
}

double gapTo(const Curve& curve, const Vector3& point) {
    return std::min((curve.front().start() - point).norm(), (curve.back().end() - point).norm());
}

/// Some exporters list the parts in any order. They are put in order only if that leaves no gap at all.
void putInOrder(std::vector<Curve>& parts) {
    constexpr double touching = 1e-4;
    constexpr std::size_t mostParts = 2000;
    const auto leavesGap = [](const Curve& a, const Curve& b) {
        return (a.back().end() - b.front().start()).norm() > touching;
    };
    if (parts.size() > mostParts || std::ranges::adjacent_find(parts, leavesGap) == parts.end()) return;
    std::vector<Curve> chain = parts;
    for (auto next = chain.begin() + 1; next != chain.end(); ++next) {
        const Vector3 joint = next[-1].back().end();
        const auto fitting =
            std::find_if(next, chain.end(), [&](const Curve& part) { return gapTo(part, joint) <= touching; });
        if (fitting == chain.end()) return;
        std::rotate(next, fitting, fitting + 1);
        if (leavesGap(next[-1], *next)) *next = reversed(std::move(*next));
    }
    parts = std::move(chain);
}

/// Exporters often get SameSense wrong, so a part that only fits the other way round is turned.
void joinUp(std::vector<Curve>& parts) {
    constexpr double clearly = 1e-4;
    if (parts.size() < 2) return;
    if (gapTo(parts[1], parts[0].front().start()) + clearly < gapTo(parts[1], parts[0].back().end()))
        parts[0] = reversed(std::move(parts[0]));
    for (std::size_t i = 1; i < parts.size(); ++i) {
        const Vector3 joint = parts[i - 1].back().end();
        if (10 * (parts[i].back().end() - joint).norm() + clearly < (parts[i].front().start() - joint).norm())
            parts[i] = reversed(std::move(parts[i]));
    }
    putInOrder(parts);
}

Curve readComposite(Reader& reader, const Instance& composite) {
    std::vector<Curve> parts;
    for (const Value segment : composite["Segments"].items())
        parts.push_back(readCurve(reader, segment.instance()));
    joinUp(parts);
    Curve curve;
    for (Curve& part : parts)
        std::ranges::move(part, std::back_inserter(curve));
    return curve;
}

Curve readCompositeSegment(Reader& reader, const Instance& segment) {
    Curve curve = readCurve(reader, segment["ParentCurve"].instance());
    if (const double wanted = segment["ParamLength"].numberOr(0), span = spanOf(curve); wanted > 0 && span > 0)
        for (Segment& part : curve)
            part.span *= wanted / span;
    return segment["SameSense"].booleanOr(true) ? curve : reversed(std::move(curve));
}

Curve readOffsetCurve(Reader& reader, const Instance& curve) {
    Curve basis = readCurve(reader, curve["BasisCurve"].instance());
    // Each offset of a traced curve would multiply the cost of finding a point.
    if (std::ranges::any_of(basis,
                            [](const Segment& segment) { return std::holds_alternative<Traced>(segment.basis); }))
        basis = polyline(pointsAlong(basis, reader.fineness()));
    return offset(basis, reader.length(curve["Distance"]),
                  ifc::readDirectionOr(curve["RefDirection"], Vector3::UnitZ()));
}

Curve readSurfaceCurve(Reader& reader, const Instance& curve) {
    return readCurve(reader, curve["Curve3D"].instance());
}

constexpr Translation<Curve> curves[]{
    {"IfcPolyline", readPolyline},
    {"IfcIndexedPolyCurve", readIndexedCurve},
    {"IfcTrimmedCurve", readTrimmedCurve},
    {"IfcCompositeCurveSegment", readCompositeSegment},
    {"IfcCompositeCurve", readComposite},
    {"IfcLine", readLine},
    {"IfcConic", readConic},
    {"IfcBSplineCurve", readSplineCurve},
    {"IfcOffsetCurve2D", readOffsetCurve},
    {"IfcOffsetCurve3D", readOffsetCurve},
    {"IfcSurfaceCurve", readSurfaceCurve},
    {"IfcPcurve", readCurveOnSurface},
    {"IfcEdge", readEdgeCurve},
    {"IfcLoop", readPathCurve},
    {"IfcPath", readPathCurve},
    {"IfcCurveSegment", readCurveSegment},
    {"IfcCurveSegment2D", readPlanSegment},
    {"IfcAlignmentCurve", readRouteAsCurve},
    {"IfcGradientCurve", readRouteAsCurve},
    {"IfcSegmentedReferenceCurve", readRouteAsCurve},
    {"IfcOffsetCurveByDistances", readRouteAsCurve},
};

} // namespace

Curve readCurve(Reader& reader, const Instance& curve) {
    Curve result = translate(curves, reader, curve);
    if (result.empty()) throw faulty(curve, Text("This %1 has no length.").arg(curve.typeName()));
    reader.spend(result.size(), curve);
    return result;
}

std::vector<Vector3> readPointList(Reader& reader, const Instance& list) {
    std::vector<Vector3> points;
    for (const Value coordinates : list["CoordList"].items())
        points.push_back(ifc::readCoordinates(coordinates, reader.units()));
    reader.spend(points.size() / 16, list);
    return points;
}

std::uint32_t readIndex(const Value& value, std::size_t size) {
    const std::int64_t index = value.integer();
    if (index < 1 || std::cmp_greater(index, size)) throw value.refusal(Text("an index from 1 to %1").arg(size));
    return static_cast<std::uint32_t>(index - 1);
}

} // namespace soffit::geometry
