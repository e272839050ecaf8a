#include "core/geometry/reading/parametric_profiles.h"

namespace soffit::geometry {
namespace {

struct Corner {
    double x = 0;
    double y = 0;
    double radius = 0;
};
using Corners = std::vector<Corner>;

Curve outline(const Corners& corners) {
    std::vector<Vector3> points;
    std::vector<double> radii;
    points.reserve(corners.size());
    radii.reserve(corners.size());
    for (const auto& [x, y, radius] : corners) {
        points.emplace_back(x, y, 0);
        radii.push_back(radius);
    }
    return filleted(points, radii, true);
}

/// Completes a half with its mirror image, whose coordinates are scaled so.
Curve mirrored(Corners half, double scaleX, double scaleY) {
    for (std::size_t i = half.size(); i-- > 0;)
        half.push_back({scaleX * half[i].x, scaleY * half[i].y, half[i].radius});
    return outline(half);
}

Curve rectangle(double x, double y, double radius) {
    return outline({{-x, -y, radius}, {x, -y, radius}, {x, y, radius}, {-x, y, radius}});
}

/// A profile's attributes, in metres.
class Sizes {
public:
    Sizes(const Reader& reader, const Instance& profile) : m_reader(reader), m_profile(profile) {}

    [[nodiscard]] bool has(const char* name) const { return m_profile[name].isSet(); }
    [[nodiscard]] double operator[](const char* name) const { return m_reader.positiveLength(m_profile[name]); }
    [[nodiscard]] double half(const char* name) const { return (*this)[name] / 2; }
    [[nodiscard]] double orZero(const char* name) const { return m_reader.lengthOr(m_profile[name], 0); }
    /// A thickness that must leave room within `whole`.
    [[nodiscard]] double within(const char* name, double whole) const {
        const double size = (*this)[name];
        if (size > whole * (1 + 1e-9)) throw m_profile[name].refusal(Text("small enough to fit the profile"));
        return size;
    }
    [[nodiscard]] double slope(const char* name) const {
        const double tangent = std::tan(m_reader.angleOr(m_profile[name], 0));
        if (std::abs(tangent) >= 1) throw m_profile[name].refusal(Text("less than 45 degrees"));
        return tangent;
    }

private:
    const Reader& m_reader;
    const Instance& m_profile;
};

Region rectangular(const Sizes& sizes) {
    const double x = sizes.half("XDim");
    const double y = sizes.half("YDim");
    Region region{rectangle(x, y, sizes.orZero("RoundingRadius") + sizes.orZero("OuterFilletRadius"))};
    if (!sizes.has("WallThickness")) return region;
    if (const double wall = sizes["WallThickness"]; wall < std::min(x, y))
        region.holes.push_back(rectangle(x - wall, y - wall, sizes.orZero("InnerFilletRadius")));
    return region;
}

Region round(const Sizes& sizes) {
    const double radius = sizes["Radius"];
    Region region{{fullEllipse(radius, radius)}};
    if (const double inner = sizes.has("WallThickness") ? radius - sizes["WallThickness"] : 0; inner > 0)
        region.holes.push_back({fullEllipse(inner, inner)});
    return region;
}

Region elliptic(const Sizes& sizes) {
    return {{fullEllipse(sizes["SemiAxis1"], sizes["SemiAxis2"])}};
}

Region trapezium(const Sizes& sizes) {
    const double bottom = sizes["BottomXDim"];
    const double left = sizes.orZero("TopXOffset");
    const double right = left + sizes["TopXDim"];
    const double y = sizes.half("YDim");
    const double centre = (std::min(left, 0.0) + std::max(right, bottom)) / 2;
    return {outline({{-centre, -y}, {bottom - centre, -y}, {right - centre, y}, {left - centre, y}})};
}

/// Its thickness is that half way between the tip and the web's face.
struct Flange {
    double halfWidth;
    double thickness;
    double fillet;
    double edge;
    double slope;

    /// From the outer face at the tip to the root.
    [[nodiscard]] Corners corners(double halfWeb, double outerFace) const {
        const double inwards = outerFace > 0 ? -1 : 1;
        const double rise = slope * (halfWidth - halfWeb) / 2;
        return {{halfWidth, outerFace},
                {halfWidth, outerFace + inwards * (thickness - rise), edge},
                {halfWeb, outerFace + inwards * (thickness + rise), fillet}};
    }
};

Region twoFlanges(const Flange& bottom, const Flange& top, double halfWeb, double halfDepth) {
    Corners half = bottom.corners(halfWeb, -halfDepth);
    const Corners upper = top.corners(halfWeb, halfDepth);
    half.insert(half.end(), upper.rbegin(), upper.rend());
    return {mirrored(std::move(half), -1, 1)};
}

Region iShape(const Sizes& sizes) {
    const double y = sizes.half("OverallDepth");
    const Flange flange{sizes.half("OverallWidth"), sizes.within("FlangeThickness", y), sizes.orZero("FilletRadius"),
                        sizes.orZero("FlangeEdgeRadius"), sizes.slope("FlangeSlope")};
    return twoFlanges(flange, flange, sizes.within("WebThickness", 2 * flange.halfWidth) / 2, y);
}

Region asymmetricIShape(const Sizes& sizes) {
    const bool isOld = sizes.has("OverallWidth"); // IFC2X3
    const double depth = sizes["OverallDepth"];
    const Flange bottom{sizes.half(isOld ? "OverallWidth" : "BottomFlangeWidth"),
                        sizes.within(isOld ? "FlangeThickness" : "BottomFlangeThickness", depth),
                        sizes.orZero(isOld ? "FilletRadius" : "BottomFlangeFilletRadius"),
                        sizes.orZero("BottomFlangeEdgeRadius"), sizes.slope("BottomFlangeSlope")};
    const Flange top{sizes.half("TopFlangeWidth"),
                     sizes.has("TopFlangeThickness") ? sizes.within("TopFlangeThickness", depth - bottom.thickness)
                                                     : bottom.thickness,
                     sizes.orZero("TopFlangeFilletRadius"), sizes.orZero("TopFlangeEdgeRadius"),
                     sizes.slope("TopFlangeSlope")};
    return twoFlanges(bottom, top, sizes.half("WebThickness"), depth / 2);
}

Region lShape(const Sizes& sizes) {
    const double y = sizes.half("Depth");
    const double x = sizes.has("Width") ? sizes.half("Width") : y;
    const double leg = sizes.within("Thickness", 2 * std::min(x, y));
    const double edge = sizes.orZero("EdgeRadius");
    // The legs have their thickness half way along, and meet where their sloping faces cross.
    const double slope = sizes.slope("LegSlope");
    const double rootX = (leg - x - slope * (leg - y)) / (1 - slope * slope);
    const double rootY = leg - y - slope * rootX;
    return {outline({{-x, -y},
                     {x, -y},
                     {x, leg - y - slope * x, edge},
                     {rootX, rootY, sizes.orZero("FilletRadius")},
                     {leg - x - slope * y, y, edge},
                     {-x, y}})};
}

Region uShape(const Sizes& sizes) {
    const double x = sizes.half("FlangeWidth");
    const double y = sizes.half("Depth");
    const double root = sizes.within("WebThickness", 2 * x) - x;
    const double inner = sizes.within("FlangeThickness", y) - y;
    const double slope = sizes.slope("FlangeSlope");
    return {mirrored({{-x, -y},
                      {x, -y},
                      {x, inner - slope * x, sizes.orZero("EdgeRadius")},
                      {root, inner - slope * root, sizes.orZero("FilletRadius")}},
                     1, -1)};
}

Region cShape(const Sizes& sizes) {
    const double x = sizes.half("Width");
    const double y = sizes.half("Depth");
    const double wall = sizes.within("WallThickness", std::min(x, y));
    const double lip = sizes.within("Girth", y) - y;
    const double inner = sizes.orZero("InternalFilletRadius");
    const double outer = inner > 0 ? inner + wall : 0;
    return {mirrored({{-x, -y, outer},
                      {x, -y, outer},
                      {x, lip},
                      {x - wall, lip},
                      {x - wall, wall - y, inner},
                      {wall - x, wall - y, inner}},
                     1, -1)};
}

Region tShape(const Sizes& sizes) {
    const double x = sizes.half("FlangeWidth");
    const double y = sizes.half("Depth");
    const double web = sizes.within("WebThickness", 2 * x) / 2;
    const double underside = y - sizes.within("FlangeThickness", 2 * y);
    // The thicknesses are those at half the depth and at a quarter of the width.
    const double webSlope = sizes.slope("WebSlope");
    const double flangeSlope = sizes.slope("FlangeSlope");
    const double rootY = (underside + flangeSlope * (web - x / 2)) / (1 - flangeSlope * webSlope);
    return {mirrored({{web - webSlope * y, -y, sizes.orZero("WebEdgeRadius")},
                      {web + webSlope * rootY, rootY, sizes.orZero("FilletRadius")},
                      {x, underside + flangeSlope * x / 2, sizes.orZero("FlangeEdgeRadius")},
                      {x, y}},
                     -1, 1)};
}

Region zShape(const Sizes& sizes) {
    const double y = sizes.half("Depth");
    const double web = sizes.within("WebThickness", sizes["FlangeWidth"]) / 2;
    const double tip = sizes["FlangeWidth"] - web;
    const double inner = y - sizes.within("FlangeThickness", 2 * y);
    const double fillet = sizes.orZero("FilletRadius");
    const double edge = sizes.orZero("EdgeRadius");
    return {outline({{-web, -y},
                     {tip, -y},
                     {tip, -inner, edge},
                     {web, -inner, fillet},
                     {web, y},
                     {-tip, y},
                     {-tip, inner, edge},
                     {-web, inner, fillet}})};
}

/// Adds the web and head of an IFC2X3 crane rail to its foot.
Region craneRail(const Sizes& sizes, Corners half, double topOfFoot) {
    const double y = sizes.half("OverallHeight");
    const double head = sizes.half("HeadWidth");
    const double web = sizes.half("WebThickness");
    half.insert(half.end(), {{web, topOfFoot - y},
                             {web, y - sizes["HeadDepth2"]},
                             {head, y - sizes["HeadDepth3"]},
                             {head, y, sizes.orZero("Radius")}});
    return {mirrored(std::move(half), -1, 1)};
}

Region craneRailA(const Sizes& sizes) {
    const double y = sizes.half("OverallHeight");
    const double foot = sizes.half("BaseWidth2");
    return craneRail(sizes,
                     {{foot, -y}, {foot, sizes["BaseDepth1"] - y}, {sizes.half("BaseWidth4"), sizes["BaseDepth2"] - y}},
                     sizes["BaseDepth3"]);
}

Region craneRailF(const Sizes& sizes) {
    const double y = sizes.half("OverallHeight");
    const double foot = sizes.half("HeadWidth");
    return craneRail(sizes, {{foot, -y}, {foot, sizes["BaseDepth1"] - y}}, sizes["BaseDepth2"]);
}

/// A subtype comes before its supertype.
constexpr std::pair<std::string_view, Region (*)(const Sizes&)> families[]{
    {"IfcRectangleProfileDef", rectangular},
    {"IfcCircleProfileDef", round},
    {"IfcAsymmetricIShapeProfileDef", asymmetricIShape},
    {"IfcIShapeProfileDef", iShape},
    {"IfcLShapeProfileDef", lShape},
    {"IfcUShapeProfileDef", uShape},
    {"IfcCShapeProfileDef", cShape},
    {"IfcTShapeProfileDef", tShape},
    {"IfcZShapeProfileDef", zShape},
    {"IfcEllipseProfileDef", elliptic},
    {"IfcTrapeziumProfileDef", trapezium},
    {"IfcCraneRailAShapeProfileDef", craneRailA},
    {"IfcCraneRailFShapeProfileDef", craneRailF},
};

} // namespace

Region readParametricRegion(Reader& reader, const Instance& profile) {
    for (const auto& [entity, read] : families)
        if (profile.isA(entity)) return read(Sizes(reader, profile));
    throw unsupported(profile);
}

} // namespace soffit::geometry
