#include "core/geometry/reading/tessellations.h"

#include "core/geometry/meshing/repair.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/face_builder.h"

namespace soffit::geometry {
namespace {

Instance mapOf(const Instance& set, std::string_view type) {
    const std::vector<Instance> maps = set.referrers(type, "MappedTo");
    return maps.empty() ? Instance() : maps.front();
}

std::vector<Vector3> verticesOf(Reader& reader, const Instance& set) {
    std::vector<Vector3> points = readPointList(reader, set["Coordinates"].instance());
    const step::Items indirect = set["PnIndex"].items();
    // The first release of IFC4 has lists of normals' indices in this place.
    if (indirect.empty() || (*indirect).kind() == Value::Kind::List) return points;
    std::vector<Vector3> chosen;
    for (const Value index : indirect)
        chosen.push_back(points[readIndex(index, points.size())]);
    return chosen;
}

/// One for each face, or none.
std::vector<ifc::Colour> faceColoursOf(const Instance& set) {
    const Instance map = mapOf(set, "IfcIndexedColourMap");
    if (!map) return {};
    std::vector<ifc::Colour> palette;
    const double opacity = map["Opacity"].numberOr(1);
    for (const Value colour : map["Colours"].instance()["ColourList"].items())
        palette.push_back(ifc::readColour(colour, opacity));
    std::vector<ifc::Colour> colours;
    for (const Value index : map["ColourIndex"].items())
        colours.push_back(palette[readIndex(index, palette.size())]);
    return colours;
}

std::vector<Vector2> textureVerticesOf(const Instance& map) {
    std::vector<Vector2> vertices;
    for (const Value pair : map["TexCoords"].optionalInstance()["TexCoordsList"].items())
        if (pair.numbers({vertices.emplace_back().data(), 2}) != 2) throw pair.refusal(Text("a list of pairs"));
    return vertices;
}

class SetReader {
public:
    SetReader(Reader& reader, const Instance& set, std::vector<Vector3> vertices)
        : m_reader(reader), m_set(set), m_textureMap(mapOf(set, "IfcIndexedTextureMap")),
          m_vertexCount(vertices.size()), m_faces(std::move(vertices)), m_colours(faceColoursOf(set)),
          m_textureVertices(textureVerticesOf(m_textureMap)) {}

    [[nodiscard]] const Instance& textureMap() const { return m_textureMap; }

    /// Without indices of its own, a texture goes by those of the corners.
    void addLoop(const Value& corners, const Value& textureIndices) {
        step::Items texture = (textureIndices.isSet() ? textureIndices : corners).items();
        for (const Value corner : corners.items()) {
            const std::uint32_t vertex = readIndex(corner, m_vertexCount);
            m_faces.addCorner(vertex);
            if (m_textureVertices.empty() || texture.empty()) continue;
            m_faces.mapTexture(vertex, m_textureVertices[readIndex(*texture, m_textureVertices.size())]);
            ++texture;
        }
        m_faces.endLoop();
    }

    void endFace(std::size_t index) {
        m_faces.endFace(m_colours.empty() ? nullptr : &m_colours[std::min(index, m_colours.size() - 1)]);
    }

    Form finish() {
        Mesh mesh = m_faces.take();
        m_reader.spend(mesh.triangles.size() / 16, m_set);
        repair(mesh, m_set["Closed"].enumeration() == "F" ? Meant::Surface : Meant::Solid);
        return {std::move(mesh)};
    }

private:
    Reader& m_reader;
    Instance m_set;
    Instance m_textureMap;
    std::size_t m_vertexCount;
    FaceBuilder m_faces;
    std::vector<ifc::Colour> m_colours;
    std::vector<Vector2> m_textureVertices;
};

/// Unset once the list has run out.
Value takeFrom(step::Items& items) {
    if (items.empty()) return {};
    const Value value = *items;
    ++items;
    return value;
}

} // namespace

Form readTriangulatedSet(Reader& reader, const Instance& set) {
    SetReader faces(reader, set, verticesOf(reader, set));
    step::Items textureIndices = faces.textureMap()["TexCoordIndex"].items();
    step::Items flags = set["Flags"].items();
    std::size_t index = 0;
    for (const Value corners : set["CoordIndex"].items()) {
        const Value texture = takeFrom(textureIndices);
        // In terrain, a negative flag marks a hole or a void.
        if (takeFrom(flags).numberOr(0) >= 0) faces.addLoop(corners, texture);
        faces.endFace(index++);
    }
    return faces.finish();
}

Form readPolygonalSet(Reader& reader, const Instance& set) {
    SetReader faces(reader, set, verticesOf(reader, set));
    std::map<Id, Instance> textures;
    for (const Instance& indices : faces.textureMap()["TexCoordIndices"].findInstances())
        textures[indices["TexCoordsOf"].reference()] = indices;
    std::size_t index = 0;
    for (const Value item : set["Faces"].items()) {
        const Instance face = item.instance();
        if (!face.isA("IfcIndexedPolygonalFace")) throw unsupported(face);
        const auto found = textures.find(face.id());
        const Instance texture = found != textures.end() ? found->second : Instance();
        faces.addLoop(face["CoordIndex"], texture["TexCoordIndex"]);
        step::Items innerTextures = texture["InnerTexCoordIndices"].items();
        for (const Value hole : face["InnerCoordIndices"].items())
            faces.addLoop(hole, takeFrom(innerTextures));
        faces.endFace(index++);
    }
    return faces.finish();
}

} // namespace soffit::geometry
