#include "core/geometry/reading/items.h"

#include "core/geometry/alignment/alignments.h"
#include "core/geometry/alignment/reference_sweeps.h"
#include "core/geometry/alignment/sectioned.h"
#include "core/geometry/reading/csg.h"
#include "core/geometry/reading/drawings.h"
#include "core/geometry/reading/shells.h"
#include "core/geometry/reading/surfaces.h"
#include "core/geometry/reading/swept_solids.h"
#include "core/geometry/reading/tessellations.h"
#include "core/geometry/structural/symbols.h"

namespace soffit::geometry {
namespace {

Group readGroup(Reader& reader, const Instance& owner, const Value& members) {
    Group group;
    for (const Value member : members.items())
        reader.attempt(owner, [&] { group.members.push_back(readItem(reader, member.instance())); });
    return group;
}

Form readSet(Reader& reader, const Instance& set) {
    return {readGroup(reader, set, set[set.isA("IfcDraughtingCallout") ? "Contents" : "Elements"])};
}

Form readMapped(Reader& reader, const Instance& mapped) {
    const Instance source = mapped["MappingSource"].instance()["MappedRepresentation"].instance();
    return {readGroup(reader, source, source["Items"]), readMapping(reader, mapped)};
}

/// IFC2X3 wraps what it annotates.
Form readWrapped(Reader& reader, const Instance& wrapper) {
    return readItem(reader, wrapper["Item"].instance());
}

constexpr Translation<Form> items[]{
    {"IfcExtrudedAreaSolid", readExtrusion},
    {"IfcRevolvedAreaSolid", readRevolution},
    {"IfcSweptDiskSolid", readSweptDisk},
    {"IfcSurfaceCurveSweptAreaSolid", readSurfaceCurveSweep},
    {"IfcSectionedSpine", readSectionedSpine},
    {"IfcManifoldSolidBrep", readSolidBrep},
    {"IfcShellBasedSurfaceModel", readSurfaceModel},
    {"IfcFaceBasedSurfaceModel", readSurfaceModel},
    {"IfcConnectedFaceSet", readShell},
    {"IfcFace", readShell},
    {"IfcTriangulatedFaceSet", readTriangulatedSet},
    {"IfcPolygonalFaceSet", readPolygonalSet},
    {"IfcBooleanResult", readBoolean},
    {"IfcCsgSolid", readCsgSolid},
    {"IfcHalfSpaceSolid", readHalfSpace},
    {"IfcBlock", readBlock},
    {"IfcRectangularPyramid", readPyramid},
    {"IfcRightCircularCylinder", readCylinder},
    {"IfcRightCircularCone", readCone},
    {"IfcSphere", readSphere},
    {"IfcSurface", readSurfaceItem},
    {"IfcGeometricSet", readSet},
    {"IfcMappedItem", readMapped},
    {"IfcStyledItem", readWrapped},
    {"IfcAnnotationSurface", readWrapped},
    {"IfcCartesianPointList", readPointCloud},
    {"IfcAnnotationFillArea", readFillArea},
    {"IfcTextLiteral", readText},
    {"IfcDraughtingCallout", readSet},
    {"IfcDefinedSymbol", readSymbol},
    {"IfcLightSource", readSymbol},
    {"IfcPlanarBox", readPlanarBox},
    {"IfcBoundingBox", readBoundingBox},
    {"IfcSectionedSolidHorizontal", readSectioned},
    {"IfcSectionedSurface", readSectioned},
    {"IfcFixedReferenceSweptAreaSolid", readFixedReferenceSweep},
    {"IfcInclinedReferenceSweptAreaSolid", readInclinedSweep},
    {"IfcLinearPositioningElement", readAxisAsForm},
    {"IfcStructuralAction", readStructuralSymbol},
    {"IfcStructuralConnection", readStructuralSymbol},
};

} // namespace

Form readItem(Reader& reader, const Instance& item) {
    Form form = isCurveOrPoint(item) ? readCurveOrPoint(reader, item) : translate(items, reader, item);
    form.source = item.id();
    constexpr std::size_t weightOfForm = 10;
    reader.spend(weightOfForm, item);
    return form;
}

Transform readMapping(Reader& reader, const Instance& mapped) {
    return ifc::readOperator(mapped["MappingTarget"].optionalInstance(), reader.units().length()) *
           reader.frame(mapped["MappingSource"].instance()["MappingOrigin"]);
}

} // namespace soffit::geometry
