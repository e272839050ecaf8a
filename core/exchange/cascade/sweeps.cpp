#include "core/exchange/cascade/sweeps.h"

#include "core/exchange/cascade/conversions.h"
#include "core/geometry/meshing/polygon.h"
#include "core/geometry/meshing/sampling.h"
#include "core/ifc/placements.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepOffsetAPI_MakePipeShell.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <TopoDS_Face.hxx>
#include <gp_Pln.hxx>

namespace soffit::exchange::cascade {
using namespace geometry;
namespace {

/// A face, or the wire of an open region.
TopoDS_Shape sectionOf(const Region& region) {
    if (region.open) return toWire(region.outer, false);
    BRepBuilderAPI_MakeFace face(gp_Pln(), toWire(turning(region.outer, true), true));
    for (const Curve& hole : region.holes)
        face.Add(toWire(turning(hole, false), true));
    return face.Face();
}

TopoDS_Shape eachRegion(const Profile& profile, const std::function<TopoDS_Shape(const Region&)>& make) {
    std::vector<TopoDS_Shape> parts;
    parts.reserve(profile.size());
    for (const Region& region : profile)
        parts.push_back(make(region));
    return compoundOf(parts);
}

/// Loop 0 is the outline, and the others are its holes.
TopoDS_Wire loopOf(const Region& region, std::size_t loop, const Transform& placement) {
    const Curve& curve = loop == 0 ? region.outer : region.holes.at(loop - 1);
    return toWire(geometry::transformed(region.open ? curve : turning(curve, true), placement), !region.open);
}

TopoDS_Shape hollowed(const Region& region, const std::function<TopoDS_Shape(std::size_t loop)>& solidOf) {
    TopoDS_Shape solid = solidOf(0);
    for (std::size_t loop = 1; loop <= region.holes.size(); ++loop)
        solid = BRepAlgoAPI_Cut(solid, solidOf(loop)).Shape();
    return solid;
}

/// The kernel's sweep does not twist, so it serves only where the reference asks for no twist either.
Transform untwistedStartOf(const Sweep& sweep) {
    const std::vector<Station> stations = stationsAlong(sweep.directrix, {});
    const auto frameAt = [&](const Station& station) {
        return ifc::frameAt(station.point, station.in,
                            sweep.reference ? sweep.reference(station.point, station.in) : station.in.unitOrthogonal());
    };
    Transform start = frameAt(stations.at(0));
    Vector3 x = start.linear().col(0);
    Vector3 tangent = stations[0].in;
    for (const Station& station : stations) {
        x = Eigen::Quaterniond::FromTwoVectors(tangent, station.in) * x;
        if (sweep.reference && (x - frameAt(station).linear().col(0)).norm() > 1e-5) throw NotExact();
        x = Eigen::Quaterniond::FromTwoVectors(station.in, station.out) * x;
        tangent = station.out;
    }
    return start;
}

} // namespace

Curve turning(const Curve& loop, bool anticlockwise) {
    std::vector<Vector2> points;
    for (const Vector3& point : pointsAlong(loop, {}))
        points.emplace_back(point.head<2>());
    return (signedArea(points) > 0) == anticlockwise ? loop : reversed(loop);
}

TopoDS_Shape shapeOf(const Extrusion& extrusion) {
    return eachRegion(extrusion.profile, [&](const Region& region) {
        return BRepPrimAPI_MakePrism(sectionOf(region), toVector(extrusion.along)).Shape();
    });
}

TopoDS_Shape shapeOf(const Revolution& revolution) {
    if (revolution.endProfile) throw NotExact();
    const gp_Ax1 axis(toPoint(revolution.origin),
                      toDirection(revolution.angle < 0 ? -revolution.axis : revolution.axis));
    return eachRegion(revolution.profile, [&](const Region& region) {
        return BRepPrimAPI_MakeRevol(sectionOf(region), axis, std::min(std::abs(revolution.angle), fullTurn)).Shape();
    });
}

TopoDS_Shape shapeOf(const Sweep& sweep) {
    // The kernel trims each mitre slowly, and cannot be interrupted.
    constexpr int mostCorners = 8;
    const auto isCorner = [](const Station& station) { return (station.out - station.in).norm() > 1e-3; };
    if (std::ranges::count_if(stationsAlong(sweep.directrix, {}), isCorner) > mostCorners) throw NotExact();
    const Transform start = untwistedStartOf(sweep);
    const TopoDS_Wire path = toWire(sweep.directrix, false);
    return eachRegion(sweep.profile, [&](const Region& region) {
        return hollowed(region, [&](std::size_t loop) {
            BRepOffsetAPI_MakePipeShell pipe(path);
            pipe.SetTransitionMode(BRepBuilderAPI_RightCorner);
            pipe.Add(loopOf(region, loop, start));
            pipe.Build();
            if (!pipe.IsDone() || (!region.open && !pipe.MakeSolid())) throw NotExact();
            return pipe.Shape();
        });
    });
}

TopoDS_Shape shapeOf(const Loft& loft) {
    std::size_t index = 0;
    return eachRegion(loft.sections.at(0).profile, [&](const Region& region) {
        const std::size_t part = index++;
        return hollowed(region, [&](std::size_t loop) {
            BRepOffsetAPI_ThruSections ruled(!region.open, true);
            // Left to itself, it would choose other corners to join.
            ruled.CheckCompatibility(false);
            int edgeCount = 0;
            for (const PlacedProfile& section : loft.sections) {
                const TopoDS_Wire wire = loopOf(section.profile.at(part), loop, section.placement);
                if (edgeCount != 0 && wire.NbChildren() != edgeCount) throw NotExact();
                edgeCount = wire.NbChildren();
                ruled.AddWire(wire);
            }
            return ruled.Shape();
        });
    });
}

} // namespace soffit::exchange::cascade
