#include "core/frame/parts/centre_line.h"

#include "core/ifc/classes.h"
#include "core/ifc/contexts.h"

namespace soffit::frame {

std::vector<Vector3> centreLineOf(const ifc::Instance& element, const geometry::ShapeBuilder& builder) {
    for (const ifc::Instance& representation : ifc::representationsOf(element)) {
        if (representation["RepresentationIdentifier"].text() != "Axis" ||
            !representation["Items"].findInstance().isA("IfcPolyline") ||
            ifc::classOf(element) != "IfcBridgeGirderSegment")
            continue;
        const geometry::Shape shape = builder.build({{element.id(), {representation.id()}}});
        for (const geometry::Piece& piece : shape.pieces)
            if (const geometry::Mesh mesh = geometry::placedMesh(piece); mesh.lines.size() == 1)
                return mesh.lines.front();
    }
    return {};
}

std::vector<Bar> barsAlong(const std::vector<Vector3>& line, const Solid& solid, const SectionGauge& gauge) {
    // A shorter leg is a step in the section.
    constexpr double shortestLeg = 0.01;
    std::vector<Bar> bars;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Vector3 ahead(line[i].x() - line[i - 1].x(), line[i].y() - line[i - 1].y(), 0);
        if (ahead.norm() < shortestLeg) continue;
        const Plane plane = Plane::through((line[i - 1] + line[i]) / 2, ahead.normalized());
        const std::optional<PlacedSection> placed = gauge.measure(solid.slice(plane));
        if (!placed || placed->centroid.norm() > placed->bounds.sizes().minCoeff() / 5) return {};
        Bar& bar = bars.emplace_back(barBetween(line[i - 1], line[i], *placed, plane));
        bar.continues = bars.size() > 1;
        bar.isOnCentreLine = true;
        // Its ends may be deeper than its middle, and must still reach their bearings.
        for (const double share : {0.01, 0.99}) {
            const Plane end = Plane::through(bar.at(share * bar.length), plane.normal);
            for (const Loop& loop : solid.slice(end))
                for (const Vector2& corner : loop)
                    bar.bounds.extend(bar.sectionPlane().flat(end.placed(corner)));
        }
    }
    return !bars.empty() && std::abs(volumeOf(bars) / solid.volume().value_or(0) - 1) < 0.05 ? bars
                                                                                             : std::vector<Bar>();
}

} // namespace soffit::frame
