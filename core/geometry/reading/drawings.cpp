#include "core/geometry/reading/drawings.h"

#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/placements.h"

namespace soffit::geometry {
namespace {

bool isPoint(const Instance& item) {
    return item.isA("IfcPoint") || item.isA("IfcVertex");
}

} // namespace

bool isCurveOrPoint(const Instance& item) {
    for (const schema::Entity* entity = item.entity(); entity != nullptr; entity = entity->supertype)
        for (const std::string_view name : {"IfcCurve", "IfcSegment", "IfcCompositeCurveSegment", "IfcEdge", "IfcLoop",
                                            "IfcPath", "IfcPoint", "IfcVertex"})
            if (entity->name == name) return true;
    return false;
}

Form readCurveOrPoint(Reader& reader, const Instance& item) {
    if (isPoint(item)) return {Wires{.points = {readPoint(reader, item)}}};
    return {Wires{.curves = {readCurve(reader, item)}}};
}

Form readPointCloud(Reader& reader, const Instance& list) {
    return {Wires{.points = readPointList(reader, list)}};
}

Form readFillArea(Reader& reader, const Instance& area) {
    Wires wires;
    for (const char* attribute : {"OuterBoundary", "InnerBoundaries"})
        for (const Value boundary : area[attribute].items())
            wires.curves.push_back(readCurve(reader, boundary.instance()));
    return {std::move(wires)};
}

Form readText(Reader& reader, const Instance& text) {
    reader.note(Severity::Note, text, Text("Its lettering is drawn only as markers."), {});
    return {Wires{.points = {reader.frame(text["Placement"]).translation()}}};
}

Form readSymbol(Reader& reader, const Instance& symbol) {
    if (const Instance target = symbol["Target"].optionalInstance())
        return {Wires{.points = {reader.point(target["LocalOrigin"])}}};
    if (symbol.isA("IfcLightSourcePositional")) return {Wires{.points = {reader.point(symbol["Position"])}}};
    return {Wires{.points = {reader.frame(symbol["Position"]).translation()}}};
}

Form readPlanarBox(Reader& reader, const Instance& box) {
    const double x = reader.length(box["SizeInX"]);
    const double y = reader.length(box["SizeInY"]);
    const std::array<Vector3, 5> corners{{{0, 0, 0}, {x, 0, 0}, {x, y, 0}, {0, y, 0}, {0, 0, 0}}};
    return {Wires{{polyline(corners)}}, reader.frame(box["Placement"])};
}

Form readBoundingBox(Reader& reader, const Instance& box) {
    const Vector3 corner = reader.point(box["Corner"]);
    const Vector3 size(reader.length(box["XDim"]), reader.length(box["YDim"]), reader.length(box["ZDim"]));
    const auto cornerAt = [&](int bits) {
        return Vector3(corner + size.cwiseProduct(Vector3(bits & 1, bits >> 1 & 1, bits >> 2 & 1)));
    };
    Wires wires;
    for (int bits = 0; bits < 8; ++bits)
        for (const int axis : {1, 2, 4})
            if ((bits & axis) == 0) wires.curves.push_back({{Line{cornerAt(bits), cornerAt(bits | axis)}}});
    return {std::move(wires)};
}

} // namespace soffit::geometry
