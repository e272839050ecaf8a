#include "core/geometry/alignment/parent_curves.h"

#include "core/base/strings.h"
#include "core/geometry/alignment/route.h"
#include "core/geometry/reading/curves.h"

namespace soffit::geometry {
namespace {

using std::numbers::pi;

/// Lengths along the parent. The length is negative if the segment runs against it.
struct Range {
    double start;
    double length;

    [[nodiscard]] Stretch of(Bend parent) const {
        return {partOf(std::move(parent), start, length < 0), std::abs(length)};
    }
};

bool isParameter(const Value& value) {
    return equalsIgnoringCase(value.typeName(), "IfcParameterValue");
}

/// `lengthAt` turns the parent's parameter into the length along it.
Range readRange(Reader& reader, const Instance& segment, const std::function<double(double)>& lengthAt) {
    const Value start = segment["SegmentStart"];
    const Value length = segment["SegmentLength"];
    const double from = isParameter(start) ? lengthAt(start.number()) : reader.length(start);
    const double offset = isParameter(start) ? start.number() : 0;
    const double extent =
        isParameter(length) ? lengthAt(offset + length.number()) - lengthAt(offset) : reader.length(length);
    if (!(std::abs(from) + std::abs(extent) < 10 * ifc::largestLength)) throw length.refusal(Text("a length on Earth"));
    return {from, extent};
}

Range readRange(Reader& reader, const Instance& segment, double lengthPerParameter) {
    return readRange(reader, segment, [=](double parameter) { return parameter * lengthPerParameter; });
}

/// κ = Σ sign(Aₙ) sⁿ / |Aₙ|ⁿ⁺¹, with a half wave of a cosine or a whole wave of a sine along the segment.
HeadingLaw readSpiralLaw(Reader& reader, const Instance& spiral, double length) {
    static constexpr std::pair<const char*, int> powers[]{
        {"ConstantTerm", 1}, {"LinearTerm", 2},  {"ClothoidConstant", 2}, {"QuadraticTerm", 3}, {"CubicTerm", 4},
        {"QuarticTerm", 5},  {"QuinticTerm", 6}, {"SexticTerm", 7},       {"SepticTerm", 8}};
    const auto factorOf = [&](const char* name, int power) {
        const double term = spiral[name].numberOr(0) * reader.units().length();
        return term == 0 ? 0 : std::copysign(std::pow(std::abs(term), -power), term);
    };
    std::array<double, 8> factors{};
    for (const auto& [name, power] : powers)
        factors[power - 1] += factorOf(name, power) / power;
    return [=, cosine = factorOf("CosineTerm", 1), sine = factorOf("SineTerm", 1)](double s) {
        double heading = 0;
        for (std::size_t i = factors.size(); i-- > 0;)
            heading = (heading + factors[i]) * s;
        if (cosine != 0) heading += cosine * length / pi * std::sin(pi * s / length);
        if (sine != 0) heading += sine * length / (2 * pi) * (1 - std::cos(2 * pi * s / length));
        return heading;
    };
}

Stretch readSpiral(Reader& reader, const Instance& segment, const Instance& spiral) {
    // A clothoid's parameter is s / (A √π). Some programs write lengths as parameters, which would be many turns.
    const bool isTrueParameter = spiral.isA("IfcClothoid") && std::abs(segment["SegmentLength"].number()) <= 2;
    const Range range = readRange(reader, segment,
                                  isTrueParameter ? std::abs(reader.length(spiral["ClothoidConstant"])) * std::sqrt(pi)
                                                  : reader.units().length());
    const double length = std::abs(range.length);
    if (length < samePoint) return {arcBend(0), 0};
    const HeadingLaw law = readSpiralLaw(reader, spiral, length);
    const auto ownLaw = [law, range, zero = law(range.start)](double s) {
        return law(range.start + (range.length < 0 ? -s : s)) - zero;
    };
    return {spiralBend(ownLaw, length), length};
}

Polynomial readCoefficients(const Reader& reader, const Value& list) {
    constexpr std::size_t mostCoefficients = 16;
    Polynomial polynomial(mostCoefficients);
    polynomial.resize(list.numbers(polynomial));
    for (double& coefficient : polynomial)
        coefficient *= reader.units().length();
    return polynomial;
}

Stretch readPolynomial(Reader& reader, const Instance& segment, const Instance& curve) {
    if (curve["CoefficientsZ"].isSet()) throw curve["CoefficientsZ"].refusal(Text("unset in a curve segment"));
    const Polynomial x = readCoefficients(reader, curve["CoefficientsX"]);
    const Polynomial y = readCoefficients(reader, curve["CoefficientsY"]);
    return readRange(reader, segment, [&](double t) { return polynomialLength(x, y, t); }).of(polynomialBend(x, y));
}

Stretch readOther(Reader& reader, const Instance& segment, const Instance& parent) {
    // Each level of segments within segments would multiply the cost of finding a point.
    if (std::ranges::any_of(parent["Segments"].findInstances(), [](const Instance& inner) {
            return inner.isA("IfcCurveSegment") && inner["ParentCurve"].findInstance()["Segments"].isSet();
        }))
        throw unbuildable(Text("The segments of this curve are nested too deeply."));
    const Curve curve = readCurve(reader, parent);
    const Range range = readRange(reader, segment, [&](double t) { return lengthOf(between(curve, 0, t)); });
    return range.of([route = routeAlong(curve)](double length) {
        const Pose pose = route.at(length);
        return Bearing{pose.point.head<2>(), std::atan2(pose.tangent.y(), pose.tangent.x())};
    });
}

Segment polynomialBetween(const Reader& reader, const Instance& curve, double from, double to) {
    const auto pointAt = [x = readCoefficients(reader, curve["CoefficientsX"]),
                          y = readCoefficients(reader, curve["CoefficientsY"]),
                          z = readCoefficients(reader, curve["CoefficientsZ"])](double t) {
        return Vector3(valueOf(x, t), valueOf(y, t), valueOf(z, t));
    };
    return {Traced(pointAt), from, to};
}

Segment spiralBetween(Reader& reader, const Instance& spiral, double from, double to) {
    const double scale = spiral.isA("IfcClothoid") ? std::abs(reader.length(spiral["ClothoidConstant"])) * std::sqrt(pi)
                                                   : reader.units().length();
    const HeadingLaw law = readSpiralLaw(reader, spiral, scale * std::abs(to - from));
    const double reach = scale * std::max(std::abs(from), std::abs(to));
    const auto pointAt = [ahead = spiralBend(law, reach),
                          behind = spiralBend([law](double s) { return law(-s); }, reach)](double s) {
        const Vector2 point = s < 0 ? Vector2(-behind(-s).point) : ahead(s).point;
        return Vector3(point.x(), point.y(), 0);
    };
    return {Traced(pointAt), scale * from, scale * to};
}

} // namespace

Curve readBetweenParameters(Reader& reader, const Instance& curve, double from, double to) {
    if (from == to) return {};
    Segment segment =
        (curve.isA("IfcSpiral") ? spiralBetween(reader, curve, from, to) : polynomialBetween(reader, curve, from, to));
    if (!(segment.start().norm() + segment.end().norm() < ifc::largestLength))
        throw faulty(curve, Text("This line is trimmed at no finite point."));
    segment.span = std::abs(to - from);
    return transformed({std::move(segment)}, reader.frame(curve["Position"]));
}

Stretch readStretch(Reader& reader, const Instance& segment) {
    const Instance parent = segment["ParentCurve"].instance();
    if (parent.isA("IfcLine"))
        return {arcBend(0),
                std::abs(readRange(reader, segment, reader.length(parent["Dir"].instance()["Magnitude"])).length)};
    if (parent.isA("IfcCircle")) {
        const double radius = reader.positiveLength(parent["Radius"]);
        const double length = readRange(reader, segment, radius * reader.units().angle()).length;
        return {arcBend(std::copysign(1 / radius, length)), std::abs(length)};
    }
    if (parent.isA("IfcSpiral")) return readSpiral(reader, segment, parent);
    if (parent.isA("IfcPolynomialCurve")) return readPolynomial(reader, segment, parent);
    return readOther(reader, segment, parent);
}

} // namespace soffit::geometry
