#include "core/geometry/alignment/alignments.h"

#include "core/geometry/alignment/design_parameters.h"
#include "core/geometry/alignment/routes.h"
#include "core/geometry/reading/placements.h"
#include "core/ifc/contexts.h"
#include "core/ifc/objects.h"

namespace soffit::geometry {
namespace {

/// Of the curves in the alignment's representations, the one that tells most. May be null.
Instance representedAxis(const Instance& alignment) {
    Instance best;
    int bestRank = 0;
    for (const Instance& representation : ifc::representationsOf(alignment))
        for (const Instance& item : representation["Items"].findInstances()) {
            const int rank = item.isA("IfcSegmentedReferenceCurve") ? 5
                             : item.isA("IfcGradientCurve")         ? 4
                             : !item.isA("IfcCurve")
                                 ? 0
                                 : 1 + int{representation["RepresentationType"].text() == "Curve3D"};
            if (rank > bestRank) best = item, bestRank = rank;
        }
    return best;
}

bool hasLayouts(const Instance& alignment) {
    const Instance plan = layoutOf(alignment, "IfcAlignmentHorizontal");
    return plan && !ifc::partsOf(plan).empty();
}

} // namespace

Route readAxis(Reader& reader, const Instance& alignment) {
    if (alignment["Axis"].isSet()) return readRoute(reader, alignment["Axis"].instance());
    const Instance curve = representedAxis(alignment);
    return curve ? readRoute(reader, curve) : readLayouts(reader, alignment);
}

bool hasUnrepresentedAxis(const Instance& product) {
    if (!product.isA("IfcLinearPositioningElement")) return false;
    const Instance curve = representedAxis(product);
    return product["Axis"].isSet() ? product["Axis"].reference() != curve.id() : !curve && hasLayouts(product);
}

Form readAxisAsForm(Reader& reader, const Instance& alignment) {
    return {Wires{{curveAlong(readAxis(reader, alignment), reader.units().length())}},
            readObjectPlacement(reader, alignment["ObjectPlacement"].optionalInstance())};
}

bool isDrawnWithItsAlignment(const Instance& product) {
    if (!product.isA("IfcLinearElement")) return false;
    const Instance layout = product.isA("IfcAlignmentSegment") ? ifc::wholeOf(product) : product;
    const Instance alignment = ifc::wholeOf(layout);
    return alignment.isA("IfcAlignment") && (hasLayouts(alignment) || representedAxis(alignment));
}

} // namespace soffit::geometry
