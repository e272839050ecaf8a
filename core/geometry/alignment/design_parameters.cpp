#include "core/geometry/alignment/design_parameters.h"

#include "core/geometry/alignment/curve_segments.h"
#include "core/ifc/objects.h"

namespace soffit::geometry {
namespace {

struct Curvatures {
    double start = 0;
    double end = 0;
};

std::vector<Instance> segmentsOf(const Instance& layout) {
    std::vector<Instance> segments;
    for (const Value item : layout["Segments"].items()) {
        const Instance segment = item.instance();
        segments.push_back(segment["CurveGeometry"].isSet() ? segment["CurveGeometry"].instance() : segment);
    }
    for (const Instance& part : layout ? ifc::partsOf(layout) : std::vector<Instance>())
        if (part.isA("IfcAlignmentSegment")) segments.push_back(part["DesignParameters"].instance());
    return segments;
}

Value typeOf(const Instance& segment) {
    return segment[segment["TransitionCurveType"].isSet() ? "TransitionCurveType" : "PredefinedType"];
}

const Transition& transitionOf(const Instance& segment) {
    const Transition* const law = transitionNamed(typeOf(segment).enumeration());
    if (law == nullptr) throw typeOf(segment).refusal(Text("a known kind of transition"));
    return *law;
}

Curvatures readCurvatures(Reader& reader, const Instance& segment) {
    // A radius of zero, or none, is that of a straight line.
    const auto read = [&](const char* radius, const char* turnsLeft) {
        const double size = segment[radius].numberOr(0) * reader.units().length();
        return size == 0 ? 0 : (segment[turnsLeft].booleanOr(true) ? 1 : -1) / size;
    };
    if (segment["Radius"].isSet()) return {read("Radius", "IsCCW"), read("Radius", "IsCCW")};
    if (segment.isA("IfcAlignmentHorizontalSegment"))
        return {read("StartRadiusOfCurvature", ""), read("EndRadiusOfCurvature", "")};
    return {read("StartRadius", "IsStartRadiusCCW"), read("EndRadius", "IsEndRadiusCCW")};
}

/// `leanGained` is how much the cant's angle grows along the segment.
Bend readBend(Reader& reader, const Instance& segment, double length, double leanGained = 0) {
    const Curvatures curvature = readCurvatures(reader, segment);
    const std::string type = typeOf(segment).enumeration();
    if (type == "LINE" || length < samePoint) return arcBend(0);
    if (type == "CIRCULARARC" || (type.empty() && curvature.start == curvature.end)) return arcBend(curvature.start);
    if (type == "CUBIC" || type == "CUBICPARABOLA") return cubicBend(curvature.start, curvature.end, length);
    const HeadingLaw law = transitionLaw(transitionOf(segment), curvature.start, curvature.end, length);
    if (type != "VIENNESEBEND") return spiralBend(law, length);
    // It is the centre of gravity, h above the rails, that follows the law: κ is less by h ψ''.
    const double swing = reader.lengthOr(segment["GravityCenterLineHeight"], 0) * leanGained / length;
    return spiralBend([=](double s) { return law(s) - swing * 140 * std::pow(s / length * (1 - s / length), 3); },
                      length);
}

Bearing readStart(Reader& reader, const Instance& segment) {
    return {reader.point(segment["StartPoint"]).head<2>(), reader.angle(segment["StartDirection"])};
}

double readLength(Reader& reader, const Value& value) {
    const double length = reader.length(value);
    if (length < 0) throw value.refusal(Text("a positive length"));
    return length;
}

Route readPlan(Reader& reader, const Instance& layout, const Piecewise<Cant>& cants) {
    Plan plan(reader.lengthOr(layout["StartDistAlong"], 0));
    for (const Instance& segment : segmentsOf(layout)) {
        const double length = readLength(reader, segment["SegmentLength"]);
        const double leanGained = cants.empty() ? 0 : cants(plan.end() + length).lean - cants(plan.end()).lean;
        plan.add(movedTo(readBend(reader, segment, length, leanGained), readStart(reader, segment)), length);
    }
    return plan.route();
}

/// A transition's law depends on its length along the curve, but the file gives the length in plan.
Bend spanning(double horizontalLength, const Bearing& start, const std::function<Bend(double length)>& bendOfLength) {
    double length = horizontalLength;
    for (int refinement = 0; refinement < 4; ++refinement)
        length *= horizontalLength / (movedTo(bendOfLength(length), start)(length).point.x() - start.point.x());
    return movedTo(bendOfLength(length), start);
}

class HeightsReader {
public:
    explicit HeightsReader(Reader& reader) : m_reader(reader) {}

    Heights read(const Instance& layout) {
        for (const Instance& segment : segmentsOf(layout))
            add(segment);
        return m_heights;
    }

private:
    void add(const Instance& segment) {
        const double length = readLength(m_reader, segment["HorizontalLength"]);
        const double gradient = segment["StartGradient"].number();
        const Bearing start{{m_reader.length(segment["StartDistAlong"]), m_reader.length(segment["StartHeight"])},
                            std::atan(gradient)};
        const std::string type = segment["PredefinedType"].enumeration();
        const double sense = segment["IsConvex"].booleanOr(false) ? -1 : 1;
        if (length < samePoint || type == "CONSTANTGRADIENT" || segment.isA("IfcAlignment2DVerSegLine"))
            return addParabola(start, length, 0);
        if (segment.isA("IfcAlignment2DVerSegParabolicArc"))
            return addParabola(start, length, sense / m_reader.positiveLength(segment["ParabolaConstant"]));
        if (segment.isA("IfcAlignment2DVerSegCircularArc"))
            return addArc(start, length, sense / m_reader.positiveLength(segment["Radius"]));
        if (segment.isA("IfcAlignment2DVerSegTransition"))
            return m_heights.add(
                spanning(length, start, [&](double along) { return readBend(m_reader, segment, along); }), length);
        // Programs disagree on the sign of the radius, but not on the gradients.
        const double endGradient = segment["EndGradient"].number();
        if (type == "PARABOLICARC") return addParabola(start, length, (endGradient - gradient) / length);
        if (type == "CIRCULARARC")
            return addArc(start, length, (std::sin(std::atan(endGradient)) - std::sin(start.heading)) / length);
        addTransition(start, length, transitionOf(segment), std::atan(endGradient) - start.heading);
    }

    void addParabola(const Bearing& start, double length, double rate) {
        m_heights.add(start.point.x(), length, [=, gradient = std::tan(start.heading)](double x) {
            return Level{start.point.y() + x * (gradient + rate * x / 2), gradient + rate * x};
        });
        m_curvature = rate;
    }

    void addArc(const Bearing& start, double length, double curvature) {
        m_heights.add(movedTo(arcBend(curvature), start), length);
        m_curvature = curvature;
    }

    /// It goes on from the curvature before it.
    void addTransition(const Bearing& start, double length, const Transition& law, double turn) {
        const double before = m_curvature;
        const auto bendOfLength = [&](double along) {
            m_curvature = 2 * turn / along - before;
            return spiralBend(transitionLaw(law, before, m_curvature, along), along);
        };
        m_heights.add(spanning(length, start, bendOfLength), length);
    }

    Reader& m_reader;
    Heights m_heights;
    double m_curvature = 0;
};

Piecewise<Cant>::Piece readCantPiece(Reader& reader, const Instance& segment, double length, double railDistance) {
    const double left = reader.length(segment["StartCantLeft"]);
    const double right = reader.length(segment["StartCantRight"]);
    const Vector2 start(left, right);
    const Vector2 end(reader.lengthOr(segment["EndCantLeft"], left), reader.lengthOr(segment["EndCantRight"], right));
    if (std::max(std::abs(right - left), std::abs(end[1] - end[0])) > railDistance)
        throw faulty(segment, Text("This cant is larger than the distance between the rails."));
    const Transition& law = typeOf(segment).isSet() ? transitionOf(segment) : *transitionNamed("LINEARTRANSITION");
    return [=](double distance) {
        const Vector2 rails = start + law.done(std::clamp(distance / length, 0.0, 1.0)) * (end - start);
        return Cant{rails.mean(), std::asin((rails[1] - rails[0]) / railDistance)};
    };
}

} // namespace

Route readAlignmentCurve(Reader& reader, const Instance& curve) {
    return HeightsReader(reader)
        .read(curve["Vertical"].optionalInstance())
        .over(readPlan(reader, curve["Horizontal"].instance(), {}));
}

Curve readPlanSegment(Reader& reader, const Instance& segment) {
    const double length = reader.positiveLength(segment["SegmentLength"]);
    const Bearing start = readStart(reader, segment);
    return curveOf(readBend(reader, segment, length), length,
                   Eigen::Translation3d(start.point.x(), start.point.y(), 0) *
                       Eigen::AngleAxisd(start.heading, Vector3::UnitZ()),
                   reader.units().length());
}

Instance layoutOf(const Instance& alignment, std::string_view type) {
    for (const Instance& holder : {alignment, ifc::wholeOf(alignment)})
        for (const Instance& part : holder.isA("IfcAlignment") ? ifc::partsOf(holder) : std::vector<Instance>())
            if (part.isA(type)) return part;
    return {};
}

Route readLayouts(Reader& reader, const Instance& alignment) {
    const Piecewise<Cant> cants = readCantLayout(reader, layoutOf(alignment, "IfcAlignmentCant"));
    const Route plan = readPlan(reader, layoutOf(alignment, "IfcAlignmentHorizontal"), cants);
    return canted(HeightsReader(reader).read(layoutOf(alignment, "IfcAlignmentVertical")).over(plan), cants);
}

Piecewise<Cant> readCantLayout(Reader& reader, const Instance& layout) {
    Piecewise<Cant> cants;
    for (const Instance& segment : segmentsOf(layout))
        if (const double length = readLength(reader, segment["HorizontalLength"]); length >= samePoint)
            cants.add(reader.length(segment["StartDistAlong"]),
                      readCantPiece(reader, segment, length, reader.positiveLength(layout["RailHeadDistance"])));
    return cants;
}

} // namespace soffit::geometry
