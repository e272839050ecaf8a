#include "core/exchange/cascade/brep.h"

#include "core/exchange/cascade/conversions.h"
#include "core/exchange/cascade/splines.h"
#include "core/geometry/meshing/sampling.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRep_Builder.hxx>
#include <GeomConvert_CompCurveToBSplineCurve.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_SurfaceOfRevolution.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <Precision.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Shape.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Solid.hxx>

namespace soffit::exchange::cascade {
using namespace geometry;
namespace {

using SurfaceHandle = Handle(Geom_Surface);

/// The widest gap that is closed between faces, in millimetres.
constexpr double widestGap = 0.1;

Handle(Geom_Curve) oneCurveOf(const Curve& curve) {
    if (curve.size() == 1) return toCurve(curve.front());
    GeomConvert_CompCurveToBSplineCurve joined;
    for (const Segment& segment : curve)
        if (!joined.Add(Handle(Geom_BoundedCurve)::DownCast(toCurve(segment)), widestGap, true)) throw NotExact();
    return joined.BSplineCurve();
}

struct SurfaceMaker {
    SurfaceHandle operator()(const Plane&) const { return new Geom_Plane(gp_Ax3()); }
    SurfaceHandle operator()(const Cylinder& cylinder) const {
        return new Geom_CylindricalSurface(gp_Ax3(), cylinder.radius * millimetresPerMetre);
    }
    SurfaceHandle operator()(const Sphere& sphere) const {
        return new Geom_SphericalSurface(gp_Ax3(), sphere.radius * millimetresPerMetre);
    }
    SurfaceHandle operator()(const Torus& torus) const {
        return new Geom_ToroidalSurface(gp_Ax3(), torus.majorRadius * millimetresPerMetre,
                                        torus.minorRadius * millimetresPerMetre);
    }
    SurfaceHandle operator()(const ExtrudedCurve& extruded) const {
        return new Geom_SurfaceOfLinearExtrusion(oneCurveOf(extruded.curve), toDirection(extruded.direction));
    }
    SurfaceHandle operator()(const RevolvedCurve& revolved) const {
        return new Geom_SurfaceOfRevolution(oneCurveOf(revolved.curve), gp::OZ());
    }
    SurfaceHandle operator()(const SplineSurface& spline) const { return toSpline(spline); }
};

SurfaceHandle surfaceOf(const Surface& surface) {
    SurfaceHandle made = std::visit(SurfaceMaker(), surface.basis);
    const Transform& place = surface.placement;
    gp_Trsf placement;
    placement.SetDisplacement(gp_Ax3(), gp_Ax3(toPoint(place.translation()), toDirection(place.linear().col(2)),
                                               toDirection(place.linear().col(0))));
    made->Transform(placement);
    return made;
}

SurfaceHandle planeThrough(const std::vector<Curve>& loops) {
    Vector3 normal = Vector3::Zero();
    const Vector3 origin = loops.at(0).at(0).start();
    for (const Curve& loop : loops) {
        const std::vector<Vector3> points = pointsAlong(loop, {});
        for (std::size_t i = 0; i < points.size(); ++i)
            normal += (points[i] - origin).cross(points[(i + 1) % points.size()] - origin);
    }
    return new Geom_Plane(toPoint(origin), toDirection(normal));
}

Curve curveOf(const Brep& brep, const Brep::Loop& loop) {
    Curve curve;
    for (const Brep::EdgeUse& use : loop) {
        const Curve& edge = brep.edges[use.edge].curve;
        for (const Segment& segment : use.forward ? edge : reversed(edge))
            curve.push_back(segment);
    }
    return curve;
}

TopoDS_Shape faceOf(const Brep& brep, const Brep::Face& face) {
    const bool isReversed = face.surface && !face.sameSense;
    std::vector<Curve> loops;
    for (const Brep::Loop& loop : face.loops)
        if (Curve curve = curveOf(brep, loop); !curve.empty())
            loops.push_back(isReversed ? reversed(curve) : std::move(curve));
    const SurfaceHandle surface = face.surface ? surfaceOf(*face.surface) : planeThrough(loops);
    if (loops.empty()) return BRepBuilderAPI_MakeFace(surface, Precision::Confusion()).Face();
    const BRep_Builder builder;
    TopoDS_Face made;
    builder.MakeFace(made, surface, Precision::Confusion());
    for (const Curve& loop : loops)
        builder.Add(made, toWire(loop, true));
    // It finds the edges on the surface, and adds the seams that IFC leaves out.
    ShapeFix_Face fix(made);
    fix.SetContext(new ShapeBuild_ReShape);
    fix.SetPrecision(1e-4);
    fix.SetMaxTolerance(widestGap);
    fix.Perform();
    return isReversed ? fix.Result().Reversed() : fix.Result();
}

} // namespace

TopoDS_Shape shapeOf(const Brep& brep) {
    BRepBuilderAPI_Sewing sewing(widestGap / 4);
    for (const Brep::Face& face : brep.faces)
        sewing.Add(faceOf(brep, face));
    sewing.Perform();
    // A surface model that closes has a volume in the viewer too.
    if (!brep.solid && sewing.NbFreeEdges() > 0) return sewing.SewedShape();
    const BRep_Builder builder;
    TopoDS_Solid solid;
    builder.MakeSolid(solid);
    for (TopExp_Explorer shell(sewing.SewedShape(), TopAbs_SHELL); shell.More(); shell.Next())
        builder.Add(solid, shell.Current());
    ShapeFix_Shape fix(solid);
    fix.SetPrecision(1e-4);
    fix.SetMaxTolerance(widestGap);
    fix.Perform();
    return fix.Shape();
}

} // namespace soffit::exchange::cascade
