#include "core/exchange/cascade/corridor.h"

#include "core/exchange/cascade/conversions.h"
#include "core/exchange/cascade/sweeps.h"
#include "core/geometry/alignment/corridor.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeSolid.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepLib.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Solid.hxx>
#include <gp_Pln.hxx>

namespace soffit::exchange::cascade {
using namespace geometry;
namespace {

/// How far the faces may lie from the sections that they pass through, in millimetres.
constexpr double fit = 1e-3;

Segment blend(const Segment& a, const Segment& b, double share) {
    const auto mix = [share](const Vector3& from, const Vector3& to) { return Vector3(from + share * (to - from)); };
    if (a.isStraight() && b.isStraight()) return {Line{mix(a.start(), b.start()), mix(a.end(), b.end())}};
    const auto* first = std::get_if<Ellipse>(&a.basis);
    const auto* second = std::get_if<Ellipse>(&b.basis);
    if (first != nullptr && second != nullptr && a.from == b.from && a.to == b.to)
        return {Ellipse{mix(first->centre, second->centre), mix(first->x, second->x), mix(first->y, second->y)}, a.from,
                a.to};
    return {Traced([=](double t) { return mix(a.at(a.parameterAt(t)), b.at(b.parameterAt(t))); })};
}

/// What one region of the sections sweeps.
class Tube {
public:
    Tube(const Corridor& corridor, std::size_t region, const Transform& placement) : m_placement(&placement) {
        for (const Profile& section : corridor.sections) {
            if (section.at(region).open) throw NotExact();
            std::vector<Curve>& loops = m_loops.emplace_back(1, turning(section[region].outer, true));
            for (const Curve& hole : section[region].holes)
                loops.push_back(turning(hole, false));
        }
    }

    [[nodiscard]] TopoDS_Solid solidThrough(const std::vector<std::vector<Ring>>& stretches) const {
        BRepBuilderAPI_Sewing sewing(10 * fit);
        sewing.Add(capAt(stretches.front().front()));
        sewing.Add(capAt(stretches.back().back()));
        for (const std::vector<Ring>& rings : stretches)
            for (std::size_t loop = 0; loop < m_loops.front().size(); ++loop)
                sewing.Add(wallThrough(rings, loop));
        sewing.Perform();
        if (sewing.NbFreeEdges() > 0 || sewing.SewedShape().ShapeType() != TopAbs_SHELL) throw NotExact();
        TopoDS_Solid solid = BRepBuilderAPI_MakeSolid(TopoDS::Shell(sewing.SewedShape())).Solid();
        BRepLib::OrientClosedSolid(solid);
        return solid;
    }

private:
    [[nodiscard]] TopoDS_Wire wireAt(const Ring& ring, std::size_t loop) const {
        const Curve& from = m_loops[ring.reach].at(loop);
        const Curve& to = m_loops[ring.reach + 1].at(loop);
        if (from.size() != to.size()) throw NotExact();
        Curve curve;
        for (std::size_t i = 0; i < from.size(); ++i)
            curve.push_back(blend(from[i], to[i], ring.share));
        return toWire(geometry::transformed(std::move(curve), *m_placement * ring.frame), true);
    }

    [[nodiscard]] TopoDS_Face capAt(const Ring& ring) const {
        const Transform frame = *m_placement * ring.frame;
        const gp_Pln plane(toPoint(frame.translation()),
                           toDirection(frame.linear().col(0).cross(frame.linear().col(1))));
        BRepBuilderAPI_MakeFace face(plane, wireAt(ring, 0));
        for (std::size_t loop = 1; loop < m_loops.front().size(); ++loop)
            face.Add(wireAt(ring, loop));
        return face.Face();
    }

    [[nodiscard]] TopoDS_Shape wallThrough(std::span<const Ring> rings, std::size_t loop) const {
        BRepOffsetAPI_ThruSections wall(false, rings.size() == 2, fit / 10);
        wall.CheckCompatibility(false);
        wall.SetParType(Approx_IsoParametric);
        int edgeCount = 0;
        for (const Ring& ring : rings) {
            const TopoDS_Wire wire = wireAt(ring, loop);
            if (edgeCount != 0 && wire.NbChildren() != edgeCount) throw NotExact();
            edgeCount = wire.NbChildren();
            wall.AddWire(wire);
        }
        return wall.Shape();
    }

    const Transform* m_placement;
    /// Of each section: its outline, anticlockwise, and then its holes.
    std::vector<std::vector<Curve>> m_loops;
};

} // namespace

TopoDS_Shape shapeOf(const Corridor& corridor, const Transform& placement) {
    const std::vector<std::vector<Ring>> stretches = smoothStretchesOf(corridor);
    std::vector<TopoDS_Shape> solids;
    for (std::size_t region = 0; region < corridor.sections.front().size(); ++region)
        solids.push_back(Tube(corridor, region, placement).solidThrough(stretches));
    return compoundOf(solids);
}

} // namespace soffit::exchange::cascade
