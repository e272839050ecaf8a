#include "core/geometry/reading/shells.h"

#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/repair.h"
#include "core/geometry/reading/breps.h"
#include "core/geometry/reading/face_builder.h"

#include <memory_resource>

namespace soffit::geometry {
namespace {

/// Reads faces whose loops are polygons straight into triangles.
class FacetReader {
public:
    explicit FacetReader(Reader& reader) : m_reader(reader) {}

    /// False if the face has an exact surface or edges.
    bool add(const Instance& face) {
        if (!face.isA("IfcFace")) throw unsupported(face);
        if (const Instance surface = face["FaceSurface"].optionalInstance(); surface && !surface.isA("IfcPlane"))
            return false;
        step::Items texture = textureVerticesOf(face);
        for (const Value item : face["Bounds"].items()) {
            const Instance bound = item.instance();
            const Instance loop = bound["Bound"].instance();
            if (!loop.isA("IfcPolyLoop")) return false;
            for (const Value point : loop["Polygon"].items())
                addCorner(point, texture);
            if (m_reader.hasFaceTextures()) mapByPoints(loop);
            m_faces.endLoop(!bound["Orientation"].booleanOr(true));
        }
        m_faces.endFace();
        m_reader.spend(1, face);
        return true;
    }

    Mesh take() { return m_faces.take(); }

private:
    [[nodiscard]] step::Items textureVerticesOf(const Instance& face) const {
        if (!m_reader.hasFaceTextures()) return {};
        const std::vector<Instance> maps = face.referrers("IfcTextureMap", "MappedTo");
        return maps.empty() ? step::Items() : maps.front()["Vertices"].items();
    }

    void addCorner(const Value& point, step::Items& texture) {
        const auto [entry, isNew] = m_vertices.try_emplace(point.reference());
        if (isNew) entry->second = m_faces.addVertex(m_reader.point(point));
        m_faces.addCorner(entry->second);
        if (texture.empty()) return;
        mapTexture(entry->second, *texture);
        ++texture;
    }

    /// IFC2X3's maps name no face, so a loop takes the one that has all its points.
    void mapByPoints(const Instance& loop) {
        const std::vector<Instance> corners = loop["Polygon"].findInstances();
        if (corners.empty()) return;
        for (const Instance& map : corners.front().referrers("IfcVertexBasedTextureMap", "TexturePoints")) {
            std::map<Id, Value> mapped;
            step::Items texture = map["TextureVertices"].items();
            for (step::Items point = map["TexturePoints"].items(); !point.empty() && !texture.empty();
                 ++point, ++texture)
                mapped[(*point).reference()] = *texture;
            if (!std::ranges::all_of(corners, [&](const Instance& at) { return mapped.contains(at.id()); })) continue;
            for (const Instance& corner : corners)
                mapTexture(m_vertices.at(corner.id()), mapped[corner.id()]);
            return;
        }
    }

    void mapTexture(std::uint32_t vertex, const Value& textureVertex) {
        Vector2 coordinates = Vector2::Zero();
        if (textureVertex.instance()["Coordinates"].numbers({coordinates.data(), 2}) == 2)
            m_faces.mapTexture(vertex, coordinates);
    }

    Reader& m_reader;
    FaceBuilder m_faces;
    std::pmr::monotonic_buffer_resource m_memory;
    std::pmr::unordered_map<Id, std::uint32_t> m_vertices{&m_memory};
};

std::vector<Instance> facesOf(const Instance& shell) {
    if (shell.isA("IfcFace")) return {shell};
    if (!shell.isA("IfcConnectedFaceSet")) throw unsupported(shell);
    std::vector<Instance> faces;
    for (const Value face : shell["CfsFaces"].items())
        faces.push_back(face.instance());
    return faces;
}

Form readFaces(Reader& reader, const Instance& shell, Meant meant) {
    const std::vector<Instance> faces = facesOf(shell);
    FacetReader facets(reader);
    if (std::ranges::all_of(faces, [&](const Instance& face) { return facets.add(face); })) {
        Mesh mesh = facets.take();
        repair(mesh, meant);
        return {.kind = std::move(mesh), .source = shell.id()};
    }
    Brep brep = readBrep(reader, faces);
    brep.solid = meant == Meant::Solid;
    return {.kind = std::move(brep), .source = shell.id()};
}

} // namespace

Form readSolidBrep(Reader& reader, const Instance& brep) {
    Form outer = readFaces(reader, brep["Outer"].instance(), Meant::Solid);
    if (brep["Voids"].items().empty()) return outer;
    Boolean hollow;
    hollow.operands.push_back(std::move(outer));
    for (const Value cavity : brep["Voids"].items())
        hollow.operands.push_back(readFaces(reader, cavity.instance(), Meant::Solid));
    return {std::move(hollow)};
}

Form readShell(Reader& reader, const Instance& shell) {
    return readFaces(reader, shell, shell.isA("IfcClosedShell") ? Meant::Solid : Meant::Surface);
}

Form readSurfaceModel(Reader& reader, const Instance& model) {
    Group group;
    Mesh open;
    std::size_t openShells = 0;
    for (const Value shell : model[model.isA("IfcFaceBasedSurfaceModel") ? "FbsmFaces" : "SbsmBoundary"].items()) {
        Form form = readShell(reader, shell.instance());
        if (Mesh* mesh = std::get_if<Mesh>(&form.kind); mesh != nullptr && !mesh->closed) {
            append(open, std::move(*mesh));
            ++openShells;
        } else {
            group.members.push_back(std::move(form));
        }
    }
    // Some programs write each side of a solid as a shell of its own.
    if (openShells > 1) repair(open, Meant::Surface);
    if (openShells > 0) group.members.push_back({std::move(open)});
    if (group.members.size() == 1) return std::move(group.members.front());
    return {std::move(group)};
}

} // namespace soffit::geometry
