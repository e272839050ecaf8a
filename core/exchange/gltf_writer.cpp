#include "core/exchange/gltf_writer.h"

#include "core/exchange/gltf_file.h"
#include "core/exchange/gltf_images.h"
#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::exchange {
using geometry::Mesh;
using geometry::Piece;
namespace {

using Json = GltfFile::Json;
using Rgba = std::array<float, 4>;

enum Mode { Points = 0, Lines = 1, Triangles = 4 };

/// Styles give colours as a screen shows them, and glTF wants amounts of light.
Rgba linear(const ifc::Colour& colour) {
    const auto channel = [](float value) {
        value = std::clamp(value, 0.F, 1.F);
        return value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    };
    return {channel(colour.red), channel(colour.green), channel(colour.blue), std::clamp(colour.opacity, 0.F, 1.F)};
}

/// A node may turn, scale and mirror, but not shear.
bool shears(const Transform& transform) {
    const Eigen::Matrix3d axes = transform.linear().colwise().normalized();
    return !(axes.transpose() * axes).isIdentity(1e-6);
}

/// In parts, because readers take a matrix apart in single precision, which fails for very uneven scales.
Json nodeAt(const Transform& place) {
    Vector3 scale = place.linear().colwise().norm();
    if (place.linear().determinant() < 0) scale.x() = -scale.x();
    const Eigen::Matrix3d axes = place.linear() * scale.cwiseInverse().asDiagonal();
    const Eigen::Quaterniond turn = Eigen::Quaterniond(axes).normalized();
    const Vector3 shift = place.translation();
    Json node = {{"translation", {shift.x(), shift.y(), shift.z()}}};
    if (!turn.vec().isZero(0)) node["rotation"] = {turn.x(), turn.y(), turn.z(), turn.w()};
    if (!scale.isOnes(1e-12)) node["scale"] = {scale.x(), scale.y(), scale.z()};
    return node;
}

Vector3 middleOf(const Mesh& mesh) {
    Box3 box;
    for (const Vector3& vertex : mesh.vertices)
        box.extend(vertex);
    for (const std::vector<Vector3>& line : mesh.lines)
        for (const Vector3& point : line)
            box.extend(point);
    return box.isEmpty() ? Vector3::Zero() : Vector3(box.center());
}

void append(std::vector<float>& numbers, const Vector3& point) {
    for (const double coordinate : point)
        numbers.push_back(static_cast<float>(coordinate));
}

class Writer {
public:
    Writer(const Scene& scene, Problems& problems) : m_scene(scene), m_problems(problems) {}

    std::string write(const Progress& progress) {
        Json products = Json::array();
        for (const geometry::Shape& shape : m_scene.shapes) {
            progress.throwIfCancelled();
            if (const auto node = addProduct(shape)) products.push_back(*node);
        }
        const Vector3& origin = m_scene.origin;
        const double half = std::sqrt(0.5);
        return m_file.finish(m_file.add("nodes", {{"name", "IFC world frame"},
                                                  {"rotation", {-half, 0, 0, half}},
                                                  {"translation", {origin.x(), origin.z(), -origin.y()}},
                                                  {"children", products}}));
    }

private:
    /// A mesh's numbers are stored once, about its own middle, whatever looks its pieces have.
    struct Stored {
        Vector3 middle;
        std::vector<Json> primitives;
        std::map<std::size_t, std::size_t> meshByMaterial;
    };

    std::optional<std::size_t> addProduct(const geometry::Shape& shape) {
        const ifc::Instance product = m_scene.document.find(shape.product);
        Json pieces = Json::array();
        for (Piece piece : shape.pieces) {
            if (shears(piece.toWorld)) {
                piece.mesh = std::make_shared<Mesh>(geometry::placedMesh(piece));
                piece.toWorld.setIdentity();
            }
            Stored& stored = store(piece.mesh);
            if (!stored.primitives.empty()) pieces.push_back(addPiece(piece, stored));
        }
        if (pieces.empty()) return std::nullopt;
        return m_file.add("nodes", {{"name", ifc::labelOf(product)},
                                    {"extras", {{"GlobalId", ifc::globalIdOf(product)}, {"class", product.typeName()}}},
                                    {"children", pieces}});
    }

    std::size_t addPiece(const Piece& piece, Stored& stored) {
        const std::size_t material = materialOf(piece);
        if (!stored.meshByMaterial.contains(material)) {
            for (Json& primitive : stored.primitives)
                primitive["material"] =
                    primitive["mode"] == Triangles ? material : materialOf(colourOf(piece), {}, false);
            stored.meshByMaterial[material] = m_file.add("meshes", {{"primitives", stored.primitives}});
        }
        const Transform place =
            Eigen::Translation3d(-m_scene.origin) * piece.toWorld * Eigen::Translation3d(stored.middle);
        Json node = nodeAt(place);
        node["mesh"] = stored.meshByMaterial[material];
        return m_file.add("nodes", node);
    }

    Stored& store(const std::shared_ptr<const Mesh>& mesh) {
        const auto [entry, isNew] = m_stored.try_emplace(mesh);
        Stored& stored = entry->second;
        if (!isNew) return stored;
        stored.middle = middleOf(*mesh);
        if (!mesh->triangles.empty()) stored.primitives.push_back(addTriangles(*mesh, stored.middle));
        std::vector<float> points;
        std::vector<float> ends;
        for (const std::vector<Vector3>& line : mesh->lines) {
            if (line.size() == 1) append(points, line[0] - stored.middle);
            for (std::size_t i = 1; i < line.size(); ++i) {
                append(ends, line[i - 1] - stored.middle);
                append(ends, line[i] - stored.middle);
            }
        }
        if (!ends.empty()) stored.primitives.push_back(addPrimitive(Lines, ends));
        if (!points.empty()) stored.primitives.push_back(addPrimitive(Points, points));
        return stored;
    }

    Json addPrimitive(Mode mode, std::span<const float> positions) {
        return {{"mode", mode}, {"attributes", {{"POSITION", m_file.addVectors(positions, 3)}}}};
    }

    /// Without normals, so that readers shade each triangle flat.
    Json addTriangles(const Mesh& mesh, const Vector3& middle) {
        std::vector<std::uint32_t> corners;
        for (const geometry::Triangle& triangle : mesh.triangles)
            corners.insert(corners.end(), triangle.begin(), triangle.end());
        std::vector<float> positions;
        if (mesh.textureCoordinates.empty() && mesh.triangleColours.empty()) {
            for (const Vector3& vertex : mesh.vertices)
                append(positions, vertex - middle);
            Json primitive = addPrimitive(Triangles, positions);
            primitive["indices"] = m_file.addIndices(corners);
            return primitive;
        }
        for (const std::uint32_t corner : corners)
            append(positions, mesh.vertices[corner] - middle);
        Json primitive = addPrimitive(Triangles, positions);
        addCornerValues(mesh, primitive["attributes"]);
        return primitive;
    }

    void addCornerValues(const Mesh& mesh, Json& attributes) {
        std::vector<float> coordinates;
        // glTF counts from the picture's top.
        for (const Vector2& at : mesh.textureCoordinates)
            coordinates.insert(coordinates.end(), {static_cast<float>(at.x()), static_cast<float>(1 - at.y())});
        if (!coordinates.empty()) attributes["TEXCOORD_0"] = m_file.addVectors(coordinates, 2);
        std::vector<float> colours;
        for (const ifc::Colour& colour : mesh.triangleColours) {
            const Rgba light = linear(colour);
            for (int corner = 0; corner < 3; ++corner)
                colours.insert(colours.end(), light.begin(), light.end());
        }
        if (!colours.empty()) attributes["COLOR_0"] = m_file.addVectors(colours, 4);
    }

    static Rgba colourOf(const Piece& piece) {
        constexpr ifc::Colour unstyled{0.78F, 0.78F, 0.76F};
        return linear(piece.appearance.colour.value_or(unstyled));
    }

    std::size_t materialOf(const Piece& piece) {
        const Mesh& mesh = *piece.mesh;
        std::optional<std::size_t> texture;
        if (piece.appearance.texture && !mesh.textureCoordinates.empty())
            texture = textureOf(*piece.appearance.texture);
        Rgba colour = colourOf(piece);
        // The material's colour multiplies the picture's and the triangles' own.
        if (texture) colour = {1, 1, 1, colour[3]};
        if (!mesh.triangleColours.empty()) colour = {1, 1, 1, 1};
        return materialOf(colour, texture,
                          std::ranges::any_of(mesh.triangleColours, [](const auto& own) { return own.opacity < 1; }));
    }

    std::size_t materialOf(const Rgba& colour, std::optional<std::size_t> texture, bool hasClearTriangles) {
        const auto [entry, isNew] = m_materials.try_emplace({colour, texture, hasClearTriangles});
        if (!isNew) return entry->second;
        Json surface = {{"baseColorFactor", colour}, {"metallicFactor", 0}, {"roughnessFactor", 0.8}};
        if (texture) surface["baseColorTexture"] = {{"index", *texture}};
        return entry->second =
                   m_file.add("materials", {{"pbrMetallicRoughness", surface},
                                            {"alphaMode", hasClearTriangles || colour[3] < 1 ? "BLEND" : "OPAQUE"},
                                            {"doubleSided", true}});
    }

    std::optional<std::size_t> textureOf(const ifc::Texture& texture) {
        constexpr int repeat = 10497;
        constexpr int clampToEdge = 33071;
        const auto [entry, isNew] = m_textures.try_emplace(texture.id);
        if (!isNew) return entry->second;
        try {
            const EncodedImage image = encodedImageOf(m_scene.document, texture);
            const Json source = {{"bufferView", m_file.addBytes(image.bytes)}, {"mimeType", image.mediaType}};
            const Json sampler = {{"wrapS", texture.repeatsAcross ? repeat : clampToEdge},
                                  {"wrapT", texture.repeatsUp ? repeat : clampToEdge}};
            entry->second = m_file.add(
                "textures", {{"source", m_file.add("images", source)}, {"sampler", m_file.add("samplers", sampler)}});
        } catch (const Refusal& refusal) {
            for (const Problem& problem : refusal.problems())
                m_problems.emplace_back(problem).severity = Severity::Warning;
        }
        return entry->second;
    }

    const Scene& m_scene;
    Problems& m_problems;
    GltfFile m_file;
    std::map<std::shared_ptr<const Mesh>, Stored> m_stored;
    std::map<std::tuple<Rgba, std::optional<std::size_t>, bool>, std::size_t> m_materials;
    std::map<Id, std::optional<std::size_t>> m_textures;
};

} // namespace

std::string gltfOf(const Scene& scene, Problems& problems, const Progress& progress) {
    return Writer(scene, problems).write(progress);
}

} // namespace soffit::exchange
