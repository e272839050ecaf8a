#include "core/ifc/placements.h"

namespace soffit::ifc {
namespace {

Vector3 readTriple(const Value& list) {
    Vector3 triple = Vector3::Zero();
    if (list.numbers({triple.data(), 3}) == 0) throw list.refusal(Text("a list of two or three numbers"));
    return triple;
}

Vector3 scaledCoordinates(const Value& list, double metresPerUnit) {
    Vector3 point = readTriple(list) * metresPerUnit;
    if (point.cwiseAbs().maxCoeff() > largestLength) throw list.refusal(Text("within a million kilometres"));
    return point;
}

double readScale(const Value& value, double whenUnset) {
    constexpr double largestScale = 1e9;
    const double scale = value.numberOr(whenUnset);
    if (std::abs(scale) > largestScale || std::abs(scale) < 1 / largestScale)
        throw value.refusal(Text("a scale between a billionth and a billion"));
    return scale;
}

} // namespace

double readLength(const Value& value, const Units& units) {
    const double length = value.number() * units.length();
    if (std::abs(length) > largestLength) throw value.refusal(Text("within a million kilometres"));
    return length;
}

Vector3 readCoordinates(const Value& list, const Units& units) {
    return scaledCoordinates(list, units.length());
}

Vector3 readPoint(const Instance& point, const Units& units) {
    return readCoordinates(point["Coordinates"], units);
}

Vector3 readDirection(const Value& reference) {
    const Value ratios = reference.instance()["DirectionRatios"];
    const Vector3 direction = readTriple(ratios);
    const double largest = direction.cwiseAbs().maxCoeff();
    if (largest == 0) throw ratios.refusal(Text("a direction"));
    return (direction / largest).normalized();
}

Vector3 readDirectionOr(const Value& reference, const Vector3& whenUnset) {
    return reference.isSet() ? readDirection(reference) : whenUnset;
}

Transform frameAt(const Vector3& origin, const Vector3& z, const Vector3& towardsX) {
    constexpr double parallel = 1e-18;
    Vector3 y = z.cross(towardsX);
    if (y.squaredNorm() < parallel) y = z.cross(Vector3::UnitX());
    if (y.squaredNorm() < parallel) y = z.cross(Vector3::UnitY());
    y.normalize();
    Transform frame = Transform::Identity();
    frame.linear() << y.cross(z), y, z;
    frame.translation() = origin;
    return frame;
}

Transform readAxisPlacement(const Instance& placement, const Units& units) {
    if (!placement) return Transform::Identity();
    return frameAt(readPoint(placement["Location"].instance(), units),
                   readDirectionOr(placement["Axis"], Vector3::UnitZ()),
                   readDirectionOr(placement["RefDirection"], Vector3::UnitX()));
}

Transform readOperator(const Instance& transformation, double metresPerUnit) {
    if (!transformation) return Transform::Identity();
    const bool isPlane = transformation.isA("IfcCartesianTransformationOperator2D");
    const Value first = transformation["Axis1"];
    const Value second = transformation["Axis2"];
    const Vector3 y = readDirectionOr(second, Vector3::UnitY());
    const Vector3 x = readDirectionOr(first, isPlane ? Vector3(y.y(), -y.x(), 0) : Vector3::UnitX());
    const Vector3 origin = scaledCoordinates(transformation["LocalOrigin"].instance()["Coordinates"], metresPerUnit);
    Transform transform = frameAt(origin, readDirectionOr(transformation["Axis3"], Vector3::UnitZ()), x);
    if (second.isSet() && transform.linear().col(1).dot(y) < 0) transform.linear().col(1) *= -1;
    const double scale = readScale(transformation["Scale"], 1);
    return transform.scale(
        Vector3(scale, readScale(transformation["Scale2"], scale), readScale(transformation["Scale3"], scale)));
}

} // namespace soffit::ifc
