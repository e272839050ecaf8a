#include "core/geometry/reading/surfaces.h"

#include "core/geometry/forms/chart.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/profiles.h"
#include "core/geometry/reading/splines.h"

namespace soffit::geometry {
namespace {

Surface readElementary(Reader& reader, const Instance& source) {
    Surface surface{Plane(), reader.frame(source["Position"])};
    if (source.isA("IfcCylindricalSurface")) surface.basis = Cylinder{reader.positiveLength(source["Radius"])};
    if (source.isA("IfcSphericalSurface")) surface.basis = Sphere{reader.positiveLength(source["Radius"])};
    if (source.isA("IfcToroidalSurface"))
        surface.basis =
            Torus{reader.positiveLength(source["MajorRadius"]), reader.positiveLength(source["MinorRadius"])};
    return surface;
}

Curve sweptCurveOf(Reader& reader, const Instance& surface) {
    return std::move(readProfile(reader, surface["SweptCurve"].instance()).front().outer);
}

Surface readExtruded(Reader& reader, const Instance& source) {
    const Vector3 direction = ifc::readDirection(source["ExtrudedDirection"]);
    const double depth = reader.lengthOr(source["Depth"], 0);
    Curve curve = sweptCurveOf(reader, source);
    const Box2 patch(Vector2(0, std::min(depth, 0.0)), Vector2(spanOf(curve), std::max(depth, 0.0)));
    return {ExtrudedCurve{std::move(curve), direction}, reader.frame(source["Position"]), patch};
}

Surface readRevolved(Reader& reader, const Instance& source) {
    const Transform axis = reader.frame(source["AxisPosition"]);
    return {RevolvedCurve{transformed(sweptCurveOf(reader, source), axis.inverse())},
            reader.frame(source["Position"]) * axis};
}

/// From a surface's parameters in the file to ours.
Vector2 parameterScale(const Reader& reader, const Surface& surface) {
    const double length = reader.units().length();
    const double angle = reader.units().angle();
    if (std::holds_alternative<Plane>(surface.basis)) return {length, length};
    if (std::holds_alternative<Cylinder>(surface.basis)) return {angle, length};
    if (std::holds_alternative<RevolvedCurve>(surface.basis)) return {angle, 1};
    if (std::holds_alternative<SplineSurface>(surface.basis)) return {1, 1};
    if (std::holds_alternative<ExtrudedCurve>(surface.basis)) return {1, surface.patch->sizes().y()};
    return {angle, angle};
}

Vector2 readParameters(const Reader& reader, const Surface& surface, const Value& u, const Value& v) {
    Vector2 uv = parameterScale(reader, surface).cwiseProduct(Vector2(u.number(), v.number()));
    if (!(uv.norm() < ifc::largestLength)) throw u.refusal(Text("within the surface"));
    return uv;
}

Surface readBasis(Reader& reader, const Instance& source) {
    return readSurface(reader, source["BasisSurface"].instance());
}

Surface readTrimmed(Reader& reader, const Instance& source) {
    Surface surface = readBasis(reader, source);
    const Vector2 from = readParameters(reader, surface, source["U1"], source["V1"]);
    Vector2 to = readParameters(reader, surface, source["U2"], source["V2"]);
    const Vector2 period = Chart(surface).period();
    for (int axis = 0; axis < 2; ++axis) {
        const double sense = source[axis == 0 ? "Usense" : "Vsense"].booleanOr(true) ? 1 : -1;
        if (sense * (to - from)[axis] <= 0) to[axis] += sense * period[axis];
        if (period[axis] > 0 && std::abs(to[axis] - from[axis]) > 2 * period[axis])
            throw source[axis == 0 ? "U2" : "V2"].refusal(Text("a parameter within one turn of the first"));
    }
    surface.patch = Box2(from).extend(to);
    return surface;
}

constexpr Translation<Surface> surfaces[]{
    {"IfcElementarySurface", readElementary},      {"IfcBSplineSurface", readSplineSurface},
    {"IfcSurfaceOfLinearExtrusion", readExtruded}, {"IfcSurfaceOfRevolution", readRevolved},
    {"IfcRectangularTrimmedSurface", readTrimmed}, {"IfcCurveBoundedPlane", readBasis},
    {"IfcCurveBoundedSurface", readBasis},
};

void addLoop(Brep& brep, Curve curve) {
    brep.faces.back().loops.push_back({{brep.edges.size()}});
    brep.edges.push_back({curve.front().start(), curve.back().end(), std::move(curve)});
}

} // namespace

Surface readSurface(Reader& reader, const Instance& surface) {
    return translate(surfaces, reader, surface);
}

Form readSurfaceItem(Reader& reader, const Instance& surface) {
    // The caller is visiting this instance already.
    const auto* const line =
        std::ranges::find_if(surfaces, [&](const auto& other) { return surface.isA(other.entity); });
    if (line == std::end(surfaces)) throw unsupported(surface);
    Brep brep{.faces = {{line->read(reader, surface)}}, .solid = false};
    const Transform plane = brep.faces.back().surface->placement;
    for (const char* attribute : {"OuterBoundary", "InnerBoundaries"})
        for (const Value boundary : surface[attribute].items())
            addLoop(brep, transformed(readCurve(reader, boundary.instance()), plane));
    for (const Value boundary : surface["Boundaries"].items())
        addLoop(brep, readCurve(reader, boundary.instance()));
    if (surface["ImplicitOuter"].booleanOr(false)) {
        const Surface& basis = *brep.faces.back().surface;
        const Box2 box = basis.patch.value_or(basis.domain());
        if (!box.sizes().allFinite()) throw surface["ImplicitOuter"].refusal(Text("false on an endless surface"));
        const std::array corners{box.min(), box.corner(Box2::BottomRight), box.max(), box.corner(Box2::TopLeft),
                                 box.min()};
        Curve rim;
        for (std::size_t i = 0; i < 4; ++i)
            rim.push_back({Traced([=](double t) { return basis.at(corners[i] + t * (corners[i + 1] - corners[i])); })});
        addLoop(brep, std::move(rim));
    }
    return {std::move(brep)};
}

Vector3 readPointOnSurface(Reader& reader, const Instance& point) {
    const Surface surface = readBasis(reader, point);
    return surface.at(readParameters(reader, surface, point["PointParameterU"], point["PointParameterV"]));
}

Curve readCurveOnSurface(Reader& reader, const Instance& curve) {
    const auto chart = std::make_shared<const Chart>(readBasis(reader, curve));
    // The reference curve was read as if its coordinates were lengths.
    const Vector2 scale = parameterScale(reader, chart->surface()) / reader.units().length();
    Curve result = readCurve(reader, curve["ReferenceCurve"].instance());
    if (std::holds_alternative<Plane>(chart->surface().basis)) return transformed(result, chart->surface().placement);
    for (Segment& segment : result)
        segment.basis = Traced(
            [chart, scale, flat = segment](double t) { return chart->at(flat.at(t).head<2>().cwiseProduct(scale)); });
    return result;
}

} // namespace soffit::geometry
