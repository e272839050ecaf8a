#include "core/exchange/cascade/faceted.h"

#include "core/exchange/cascade/conversions.h"
#include "core/exchange/cascade/flat_faces.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Plane.hxx>
#include <Precision.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Vertex.hxx>

#include <map>

namespace soffit::exchange::cascade {
namespace {

class ShellBuilder {
public:
    explicit ShellBuilder(const std::vector<Vector3>& points) : m_points(points) {}

    TopoDS_Shell build(const FlatShell& flat) {
        TopoDS_Shell shell;
        m_builder.MakeShell(shell);
        for (const FlatFace& face : flat.faces)
            if (face.loops.front().size() >= 3) m_builder.Add(shell, faceOf(face));
        shell.Closed(BRep_Tool::IsClosed(shell));
        return shell;
    }

private:
    TopoDS_Face faceOf(const FlatFace& flat) {
        const Vector3& origin = m_points[flat.loops.front().front()];
        TopoDS_Face face;
        m_builder.MakeFace(face, new Geom_Plane(toPoint(origin), toDirection(flat.normal)), Precision::Confusion());
        for (const std::vector<std::uint32_t>& loop : flat.loops) {
            TopoDS_Wire wire;
            m_builder.MakeWire(wire);
            for (std::size_t i = 0; i < loop.size(); ++i) {
                const std::uint32_t from = loop[i];
                const std::uint32_t to = loop[(i + 1) % loop.size()];
                const TopoDS_Edge edge = edgeBetween(std::min(from, to), std::max(from, to));
                const double stray = std::max(std::abs((m_points[from] - origin).dot(flat.normal)),
                                              std::abs((m_points[to] - origin).dot(flat.normal)));
                m_builder.UpdateEdge(edge, 2 * stray * millimetresPerMetre);
                for (const std::uint32_t end : {from, to})
                    m_builder.UpdateVertex(vertexAt(end), 2 * stray * millimetresPerMetre);
                m_builder.Add(wire, edge.Oriented(from < to ? TopAbs_FORWARD : TopAbs_REVERSED));
            }
            wire.Closed(true);
            m_builder.Add(face, wire);
        }
        return face;
    }

    const TopoDS_Edge& edgeBetween(std::uint32_t from, std::uint32_t to) {
        TopoDS_Edge& edge = m_edges[{from, to}];
        if (edge.IsNull()) edge = BRepBuilderAPI_MakeEdge(vertexAt(from), vertexAt(to));
        return edge;
    }

    const TopoDS_Vertex& vertexAt(std::uint32_t index) {
        TopoDS_Vertex& vertex = m_vertices[index];
        if (vertex.IsNull()) m_builder.MakeVertex(vertex, toPoint(m_points[index]), Precision::Confusion());
        return vertex;
    }

    const std::vector<Vector3>& m_points;
    BRep_Builder m_builder;
    std::map<std::uint32_t, TopoDS_Vertex> m_vertices;
    std::map<std::pair<std::uint32_t, std::uint32_t>, TopoDS_Edge> m_edges;
};

} // namespace

TopoDS_Shape facetedShape(const geometry::Mesh& mesh) {
    std::vector<FlatShell> shells = flatShellsOf(mesh);
    // Solids come before cavities, and the smallest solid that holds a cavity before the others.
    std::ranges::stable_sort(shells, {},
                             [](const FlatShell& shell) { return std::pair(shell.volume < 0, shell.volume); });
    const BRep_Builder builder;
    std::vector<TopoDS_Shape> parts;
    for (const FlatShell& flat : shells) {
        const TopoDS_Shell shell = ShellBuilder(mesh.vertices).build(flat);
        const auto holder = std::ranges::find_if(shells, [&](const FlatShell& other) {
            return flat.volume < 0 && other.volume > 0 && other.box.contains(flat.box);
        });
        if (!mesh.closed) {
            parts.push_back(shell);
        } else if (holder != shells.end()) {
            builder.Add(parts[holder - shells.begin()], shell);
        } else {
            TopoDS_Solid solid;
            builder.MakeSolid(solid);
            builder.Add(solid, shell);
            parts.push_back(solid);
        }
    }
    return compoundOf(parts);
}

} // namespace soffit::exchange::cascade
