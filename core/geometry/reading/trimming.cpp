#include "core/geometry/reading/trimming.h"

#include "core/base/strings.h"
#include "core/geometry/alignment/parent_curves.h"
#include "core/geometry/limits.h"
#include "core/geometry/reading/curves.h"

namespace soffit::geometry {
namespace {

/// A whole curve with its own IFC parameter.
class Basis {
public:
    Basis(Reader& reader, const Instance& source)
        : m_source(source.isA("IfcSurfaceCurve") ? source["Curve3D"].instance() : source),
          m_curve(readCurve(reader, m_source)), m_span(spanOf(m_curve)) {
        if (m_source.isA("IfcBSplineCurve")) m_first = m_curve.front().from;
    }

    [[nodiscard]] const Curve& whole() const { return m_curve; }
    [[nodiscard]] bool isLine() const { return m_source.isA("IfcLine"); }
    [[nodiscard]] bool isConic() const { return m_source.isA("IfcConic"); }

    [[nodiscard]] double parameterOf(const Vector3& point) const {
        if (isLine()) {
            const Vector3 along = m_curve.front().end() - m_curve.front().start();
            return (point - m_curve.front().start()).dot(along) / along.squaredNorm();
        }
        if (!isConic()) return m_first + spanNearest(m_curve, point);
        const auto& [centre, x, y] = std::get<Ellipse>(m_curve.front().basis);
        return std::atan2((point - centre).dot(y) / y.squaredNorm(), (point - centre).dot(x) / x.squaredNorm()) /
               fullTurn * m_span;
    }

    [[nodiscard]] Vector3 at(double parameter) const {
        if (isLine()) return onLine(parameter);
        if (isConic()) return m_curve.front().at(parameter / m_span * fullTurn);
        return pointAtSpan(m_curve, parameter - m_first);
    }

    [[nodiscard]] Curve part(double from, double to, bool forwards) const {
        if (isLine()) return {{Line{onLine(from), onLine(to)}, 0, 1, std::abs(to - from)}};
        if (isConic()) return {arc(from, to, forwards)};
        from -= m_first;
        to -= m_first;
        const bool isClosed = (m_curve.front().start() - m_curve.back().end()).norm() < 10 * samePoint;
        if (!isClosed || (forwards ? to - from : from - to) > 1e-9 * m_span) return between(m_curve, from, to);
        Curve curve = between(m_curve, from, forwards ? m_span : 0);
        std::ranges::move(between(m_curve, forwards ? 0 : m_span, to), std::back_inserter(curve));
        return curve;
    }

private:
    [[nodiscard]] Vector3 onLine(double parameter) const {
        Vector3 point = m_curve.front().at(parameter);
        if (!(point.norm() < ifc::largestLength))
            throw faulty(m_source, Text("This line is trimmed at no finite point."));
        return point;
    }

    [[nodiscard]] Segment arc(double from, double to, bool forwards) const {
        const double start = std::fmod(from, m_span) / m_span;
        const double difference = std::fmod(to, m_span) / m_span - start;
        double turns = forwards ? difference : -difference;
        turns -= std::floor(turns);
        // Rounded degrees make a full turn a little more than one.
        const bool wrapped = std::abs(to - from) > m_span / 2;
        if (turns < (wrapped ? 1e-6 : 1e-10) || turns > 1 - 1e-10) turns = 1;
        return {m_curve.front().basis, start * fullTurn, (start + (forwards ? turns : -turns)) * fullTurn,
                turns * m_span};
    }

    Instance m_source;
    Curve m_curve;
    double m_span;
    double m_first = 0;
};

struct Trim {
    std::optional<double> parameter;
    std::optional<Vector3> point;
};

Trim readTrim(Reader& reader, const Value& selects) {
    Trim trim;
    for (const Value select : selects.items()) {
        if (select.kind() == Value::Kind::Reference) {
            trim.point = reader.point(select);
        } else {
            trim.parameter = select.number();
        }
    }
    if (!trim.parameter && !trim.point) throw selects.refusal(Text("a point or a parameter"));
    return trim;
}

/// Exporters disagree on the parameters of a composite curve, and write 0 to 1, the count of segments or the length
/// for all of it.
bool meansWholeCurve(const Reader& reader, const Instance& directrix, const Curve& curve, double end) {
    const auto isAbout = [&](double whole) { return std::abs(end - whole) <= 1e-4 * whole; };
    return end == 1 || isAbout(spanOf(curve)) || isAbout(lengthOf(curve) / reader.units().length()) ||
           end == static_cast<double>(directrix["Segments"].items().size());
}

} // namespace

bool mustBeDegrees(Reader& reader, const Instance& owner, double angle, double mostRadians) {
    if (reader.units().angle() != 1 || std::abs(angle) <= mostRadians) return false;
    reader.note(Severity::Note, owner,
                Text("The file declares radians, but this angle is too large for them, and was read in degrees."),
                Text("Check the shape in the program that made the model."));
    return true;
}

Curve readTrimmedCurve(Reader& reader, const Instance& trimmed) {
    const Instance source = trimmed["BasisCurve"].instance();
    const Trim first = readTrim(reader, trimmed["Trim1"]);
    const Trim second = readTrim(reader, trimmed["Trim2"]);
    if (source.isA("IfcSpiral") || source.isA("IfcPolynomialCurve")) {
        if (!first.parameter || !second.parameter)
            throw trimmed[first.parameter ? "Trim2" : "Trim1"].refusal(Text("a parameter"));
        return readBetweenParameters(reader, source, *first.parameter, *second.parameter);
    }
    const Basis basis(reader, source);
    // Points need no unit, so they are safer than parameters even where the file prefers those, if they lie on the
    // curve.
    const auto parameterOf = [&](const Trim& trim) {
        if (!trim.point) return *trim.parameter;
        constexpr double offCurve = 1e-3;
        const double found = basis.parameterOf(*trim.point);
        const bool isOverruled = trim.parameter && (basis.at(found) - *trim.point).norm() > offCurve &&
                                 trimmed["MasterRepresentation"].enumeration() == "PARAMETER";
        return isOverruled ? *trim.parameter : found;
    };
    double from = parameterOf(first);
    double to = parameterOf(second);
    if (basis.isConic() && !first.point && !second.point &&
        mustBeDegrees(reader, trimmed, std::max(std::abs(from), std::abs(to)), 2 * fullTurn + 0.01)) {
        from *= fullTurn / 360;
        to *= fullTurn / 360;
    }
    return basis.part(from, to, trimmed["SenseAgreement"].booleanOr(true));
}

Curve readCurveBetween(Reader& reader, const Instance& curve, const Vector3& start, const Vector3& end,
                       bool alongCurve) {
    if (curve.isA("IfcLine")) return {{Line{start, end}}};
    const Basis basis(reader, curve);
    Curve part = basis.part(basis.parameterOf(start), basis.parameterOf(end), alongCurve);
    return part.empty() ? Curve{{Line{start, end}}} : part;
}

Curve readDirectrix(Reader& reader, const Instance& solid) {
    const Instance directrix = solid["Directrix"].instance();
    const Value start = solid["StartParam"];
    const Value end = solid["EndParam"];
    if (!start.isSet() && !end.isSet()) return readCurve(reader, directrix);
    const Basis basis(reader, directrix);
    const Curve& whole = basis.whole();
    if (containsIgnoringCase(start.typeName(), "Length") || containsIgnoringCase(end.typeName(), "Length")) {
        const Curve measured = spannedByLength(whole);
        const double from = reader.lengthOr(start, 0);
        const double to = reader.lengthOr(end, spanOf(measured));
        if (!basis.isLine()) return between(measured, from, to);
        return basis.part(from / spanOf(measured), to / spanOf(measured), true);
    }
    const double from = start.numberOr(0);
    const double to =
        end.numberOr(basis.isLine() || basis.isConic() ? spanOf(whole) : std::numeric_limits<double>::max());
    const bool hasOwnParameter =
        basis.isLine() || basis.isConic() || directrix.isA("IfcBSplineCurve") || directrix.isA("IfcPolyline");
    if (!hasOwnParameter && from == 0 && meansWholeCurve(reader, directrix, whole, to)) return whole;
    if (!directrix.isA("IfcTrimmedCurve")) return basis.part(from, to, true);
    // The parameters of a trimmed curve may be those of its basis.
    return to > spanOf(whole) * (1 + 1e-6) ? whole : between(whole, from, to);
}

Vector3 readPointOnCurve(Reader& reader, const Instance& point) {
    return Basis(reader, point["BasisCurve"].instance()).at(point["PointParameter"].number());
}

} // namespace soffit::geometry
