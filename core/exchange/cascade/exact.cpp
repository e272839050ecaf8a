#include "core/exchange/cascade/exact.h"

#include "core/base/problem.h"
#include "core/exchange/cascade/brep.h"
#include "core/exchange/cascade/conversions.h"
#include "core/exchange/cascade/corridor.h"
#include "core/exchange/cascade/faceted.h"
#include "core/exchange/cascade/sweeps.h"
#include "core/geometry/shape_builder.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepBndLib.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <Message_ProgressIndicator.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <chrono>

namespace soffit::exchange::cascade {
using namespace geometry;
namespace {

/// Stops a boolean when the user cancels, or when one body has taken too long.
class Watchdog : public Message_ProgressIndicator {
public:
    explicit Watchdog(Progress progress) : m_progress(std::move(progress)) {}

    bool UserBreak() override { return m_progress.isCancelled() || std::chrono::steady_clock::now() > m_deadline; }
    void Show(const Message_ProgressScope&, bool) override {}

private:
    Progress m_progress;
    std::chrono::steady_clock::time_point m_deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
};

/// Empty for an empty shape.
Box3 boxOf(const TopoDS_Shape& shape) {
    Bnd_Box box;
    BRepBndLib::Add(shape, box);
    if (box.IsVoid()) return {};
    return {fromPoint(box.CornerMin()), fromPoint(box.CornerMax())};
}

/// In millimetres. As for the meshes, a cutter that a file has rounded leaves no skin, but a hairline crack is still
/// cut.
double flushWithin(const TopoDS_Shape& cutter) {
    constexpr double least = 1e-4;
    constexpr double most = 7e-3;
    GProp_GProps volume;
    GProp_GProps area;
    BRepGProp::VolumeProperties(cutter, volume);
    BRepGProp::SurfaceProperties(cutter, area);
    return area.Mass() > 0 ? std::clamp(volume.Mass() / area.Mass() / 8, least, most) : least;
}

class Maker {
public:
    explicit Maker(const Progress& progress) : m_watchdog(new Watchdog(progress)) {}

    /// A half space is made only as large as `reach`, the box of what it cuts.
    TopoDS_Shape make(const Form& form, const Box3& reach = {}) {
        // An alignment has map coordinates, which must not reach the kernel.
        if (const auto* corridor = std::get_if<Corridor>(&form.kind)) return shapeOf(*corridor, form.placement);
        const Box3 localReach = reach.isEmpty() ? reach : reach.transformed(form.placement.inverse());
        return transformed(std::visit([&](const auto& kind) { return shapeFor(kind, localReach); }, form.kind),
                           form.placement);
    }

private:
    static TopoDS_Shape shapeFor(const auto& kind, const Box3&) { return shapeOf(kind); }
    static TopoDS_Shape shapeFor(const Wires&, const Box3&) { return compoundOf({}); }

    static TopoDS_Shape shapeFor(const Mesh& mesh, const Box3&) {
        // With more, as in a scan, the kernel's booleans take minutes.
        constexpr std::size_t mostTriangles = 3000;
        if (mesh.triangles.size() > mostTriangles) throw NotExact();
        return facetedShape(mesh);
    }

    TopoDS_Shape shapeFor(const Group& group, const Box3& reach) {
        std::vector<TopoDS_Shape> members;
        members.reserve(group.members.size());
        for (const Form& member : group.members)
            members.push_back(make(member, reach));
        return compoundOf(members);
    }

    TopoDS_Shape shapeFor(const HalfSpace& half, const Box3& reach) {
        if (reach.isEmpty()) throw NotExact();
        const Vector3 margin = Vector3::Constant(reach.diagonal().norm());
        const Vector3 low = reach.min() - margin;
        const Vector3 high = reach.max() + margin;
        if (low.z() >= 0) return compoundOf({});
        TopoDS_Shape below = BRepPrimAPI_MakeBox(toPoint(low), toPoint({high.x(), high.y(), 0})).Shape();
        if (!half.boundary) return below;
        const Box3 local = reach.transformed(half.boundary->placement.inverse());
        const Form prism{Extrusion{half.boundary->profile, {0, 0, local.sizes().z() + margin.z()}},
                         half.boundary->placement * Eigen::Translation3d(0, 0, local.min().z() - margin.z() / 2)};
        return combined(BOPAlgo_COMMON, below, make(prism));
    }

    TopoDS_Shape shapeFor(const Boolean& boolean, const Box3& reach) {
        if (boolean.operands.empty()) return compoundOf({});
        const BOPAlgo_Operation operation = boolean.operation == Operation::Union        ? BOPAlgo_FUSE
                                            : boolean.operation == Operation::Difference ? BOPAlgo_CUT
                                                                                         : BOPAlgo_COMMON;
        TopoDS_Shape result = make(boolean.operands.front(), reach);
        const Box3 ownReach = boxOf(result);
        for (const Form& operand : std::span(boolean.operands).subspan(1))
            result = combined(operation, result, make(operand, ownReach));
        return result;
    }

    TopoDS_Shape combined(BOPAlgo_Operation operation, const TopoDS_Shape& first, const TopoDS_Shape& second) {
        if (operation != BOPAlgo_COMMON && !boxOf(first).intersects(boxOf(second)))
            return operation == BOPAlgo_CUT ? first : compoundOf({first, second});
        BRepAlgoAPI_BooleanOperation algorithm;
        algorithm.SetOperation(operation);
        algorithm.SetArguments(solidsOf(first));
        algorithm.SetTools(solidsOf(second));
        algorithm.SetFuzzyValue(flushWithin(second));
        algorithm.Build(m_watchdog->Start());
        if (!algorithm.IsDone() || algorithm.HasErrors()) throw NotExact();
        if (operation == BOPAlgo_FUSE) algorithm.SimplifyResult();
        return algorithm.Shape();
    }

    /// Solids that overlap must be separate arguments.
    static TopTools_ListOfShape solidsOf(const TopoDS_Shape& shape) {
        TopTools_ListOfShape solids;
        for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next())
            solids.Append(solid.Current());
        if (solids.IsEmpty()) solids.Append(shape);
        return solids;
    }

    Handle(Watchdog) m_watchdog;
};

/// The volume of a solid or the area of a surface, with its centre.
struct Mass {
    double size = 0;
    Vector3 centre = Vector3::Zero();
};

Mass massOf(const Mesh& mesh) {
    const Vector3& apex = mesh.vertices.front();
    Mass mass;
    for (const Triangle& triangle : mesh.triangles) {
        const Vector3 a = mesh.vertices[triangle[0]] - apex;
        const Vector3 b = mesh.vertices[triangle[1]] - apex;
        const Vector3 c = mesh.vertices[triangle[2]] - apex;
        const double size = mesh.closed ? a.dot(b.cross(c)) / 6 : (b - a).cross(c - a).norm() / 2;
        mass.size += size;
        mass.centre += size * (a + b + c) / (mesh.closed ? 4 : 3);
    }
    return {mass.size, apex + mass.centre / mass.size};
}

Mass massOf(const TopoDS_Shape& shape, bool isSolid) {
    constexpr double accuracy = 1e-6;
    GProp_GProps properties;
    if (isSolid)
        BRepGProp::VolumeProperties(shape, properties, accuracy, true);
    else
        BRepGProp::SurfaceProperties(shape, properties, accuracy);
    return {properties.Mass() / std::pow(millimetresPerMetre, isSolid ? 3 : 2), fromPoint(properties.CentreOfMass())};
}

double curvedAreaOf(const TopoDS_Shape& shape) {
    double area = 0;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        if (BRepAdaptor_Surface(TopoDS::Face(face.Current()), false).GetType() != GeomAbs_Plane)
            area += massOf(face.Current(), false).size;
    return area;
}

bool agree(const TopoDS_Shape& shape, const Mesh& mesh) {
    // The chords of a sphere lose 1.5% of it. Flat faces lose only what the file rounds away.
    constexpr double mostLost = 0.04;
    constexpr double rounding = 1e-4;
    const Mass exact = massOf(shape, mesh.closed);
    const Mass meshed = massOf(mesh);
    const double lost = mesh.closed ? curvedAreaOf(shape) * Fineness().deviation / meshed.size : mostLost;
    const double allowed = rounding + std::min(lost, mostLost);
    return std::abs(exact.size - meshed.size) <= allowed * meshed.size &&
           (exact.centre - meshed.centre).norm() <= allowed * boxOf(shape).diagonal().norm() / 2;
}

} // namespace

bool isSound(const TopoDS_Shape& shape, const Mesh& mesh) {
    return agree(shape, mesh) && BRepCheck_Analyzer(shape).IsValid();
}

std::optional<TopoDS_Shape> exactShape(const Form& form, const Mesh& mesh, const Progress& progress) {
    try {
        TopoDS_Shape shape = Maker(progress).make(form);
        if (isSound(shape, mesh)) return shape;
    } catch (const NotExact&) {
    } catch (const Standard_Failure&) {
    } catch (const std::out_of_range&) {
    }
    progress.throwIfCancelled();
    return std::nullopt;
}

} // namespace soffit::exchange::cascade
