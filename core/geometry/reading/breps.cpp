#include "core/geometry/reading/breps.h"

#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/surfaces.h"

namespace soffit::geometry {
namespace {

Curve readPolygon(Reader& reader, const Instance& loop) {
    std::vector<Vector3> points;
    for (const Value point : loop["Polygon"].items())
        points.push_back(reader.point(point));
    if (!points.empty()) points.push_back(points.front());
    return polyline(points);
}

class BrepReader {
public:
    explicit BrepReader(Reader& reader) : m_reader(reader) {}

    void addFace(const Instance& source) {
        Brep::Face face{.sameSense = source["SameSense"].booleanOr(true)};
        if (const Instance surface = source["FaceSurface"].optionalInstance())
            face.surface = readSurface(m_reader, surface);
        for (const Value item : source["Bounds"].items()) {
            const Instance bound = item.instance();
            Brep::Loop loop = readLoop(bound["Bound"].instance());
            m_reader.spend(loop.size(), source);
            if (!bound["Orientation"].booleanOr(true)) {
                std::ranges::reverse(loop);
                for (Brep::EdgeUse& use : loop)
                    use.forward = !use.forward;
            }
            if (!loop.empty()) face.loops.push_back(std::move(loop));
        }
        m_brep.faces.push_back(std::move(face));
    }

    Brep take() { return std::move(m_brep); }

private:
    Brep::Loop readLoop(const Instance& source) {
        if (!source.isA("IfcLoop")) throw unsupported(source);
        Brep::Loop loop;
        for (const Segment& side : readPolygon(m_reader, source)) {
            loop.push_back({m_brep.edges.size()});
            m_brep.edges.push_back({side.start(), side.end(), {side}});
        }
        for (const Value item : source["EdgeList"].items()) {
            const Instance use = item.instance();
            const Instance edge = use.isA("IfcOrientedEdge") ? use["EdgeElement"].instance() : use;
            loop.push_back({indexOf(edge), use["Orientation"].booleanOr(true)});
        }
        return loop;
    }

    std::size_t indexOf(const Instance& edge) {
        if (const auto known = m_indices.find(edge.id()); known != m_indices.end()) return known->second;
        m_brep.edges.push_back(
            {m_reader.point(edge["EdgeStart"]), m_reader.point(edge["EdgeEnd"]), readCurve(m_reader, edge)});
        return m_indices[edge.id()] = m_brep.edges.size() - 1;
    }

    Reader& m_reader;
    Brep m_brep;
    std::unordered_map<Id, std::size_t> m_indices;
};

} // namespace

Brep readBrep(Reader& reader, std::span<const Instance> faces) {
    BrepReader breps(reader);
    for (const Instance& face : faces)
        breps.addFace(face);
    return breps.take();
}

Curve readEdgeCurve(Reader& reader, const Instance& edge) {
    if (edge.isA("IfcOrientedEdge")) {
        Curve curve = readCurve(reader, edge["EdgeElement"].instance());
        return edge["Orientation"].booleanOr(true) ? curve : reversed(std::move(curve));
    }
    const Vector3 start = reader.point(edge["EdgeStart"]);
    const Vector3 end = reader.point(edge["EdgeEnd"]);
    const Instance basis = edge[edge.isA("IfcSubedge") ? "ParentEdge" : "EdgeGeometry"].optionalInstance();
    if (!basis) return {{Line{start, end}}};
    return readCurveBetween(reader, basis, start, end, edge["SameSense"].booleanOr(true));
}

Curve readPathCurve(Reader& reader, const Instance& path) {
    Curve curve = readPolygon(reader, path);
    for (const Value edge : path["EdgeList"].items())
        std::ranges::move(readCurve(reader, edge.instance()), std::back_inserter(curve));
    return curve;
}

} // namespace soffit::geometry
