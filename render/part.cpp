#include "render/part.h"

#include "render/pictures.h"

namespace soffit::render {
namespace {

Box3 boxOf(const geometry::Piece& piece) {
    Box3 box;
    for (const Vector3& vertex : piece.mesh->vertices)
        box.extend(piece.toWorld * vertex);
    for (const std::vector<Vector3>& line : piece.mesh->lines)
        for (const Vector3& point : line)
            box.extend(piece.toWorld * point);
    return box;
}

} // namespace

PartPreparer::PartPreparer(const ifc::Document& document) : m_document(document) {
    // However many photos there are, together they get about so many pixels.
    constexpr double pixels = 64e6;
    const auto count = static_cast<double>(document.instancesOf("IfcSurfaceTexture").size());
    m_longestSide = static_cast<int>(std::clamp(std::sqrt(pixels / (count + 1)), 128.0, 2048.0));
}

PreparedPart PartPreparer::prepare(geometry::Shape shape, bool isDecal) {
    PreparedPart prepared{{std::move(shape), isDecal}};
    geometry::Shape& own = prepared.part.shape;
    std::erase_if(own.pieces, [](const geometry::Piece& piece) {
        return piece.mesh->triangles.empty() && piece.mesh->lines.empty();
    });
    for (const geometry::Piece& piece : own.pieces) {
        prepared.part.boxes.push_back(boxOf(piece));
        prepared.meshes.push_back(drawn(piece.mesh));
        prepared.pictures.emplace_back();
        if (!piece.appearance.texture || piece.mesh->textureCoordinates.empty()) continue;
        const std::string& address = piece.appearance.texture->address;
        if (!address.empty() && !m_document.storage().findAttachment(address)) continue;
        try {
            prepared.pictures.back() = picture(*piece.appearance.texture);
        } catch (const Refusal& refusal) {
            Problem problem = refusal.problems().front();
            problem.severity = Severity::Warning;
            problem.where = m_document.store().placeOf(piece.appearance.texture->id);
            problem.product = own.product;
            own.problems.push_back(std::move(problem));
        }
    }
    return prepared;
}

std::shared_ptr<const DrawnMesh> PartPreparer::drawn(const std::shared_ptr<const geometry::Mesh>& mesh) {
    if (mesh.use_count() == 1) return std::make_shared<DrawnMesh>(*mesh);
    if (const std::scoped_lock lock(m_mutex); m_meshes.contains(mesh)) return m_meshes[mesh];
    const auto result = std::make_shared<const DrawnMesh>(*mesh);
    const std::scoped_lock lock(m_mutex);
    return m_meshes[mesh] = result;
}

QImage PartPreparer::picture(const ifc::Texture& texture) {
    if (const std::scoped_lock lock(m_mutex); m_pictures.contains(texture.id)) return m_pictures[texture.id];
    const QImage result = pictureOf(texture, m_document.storage(), m_longestSide);
    const std::scoped_lock lock(m_mutex);
    return m_pictures[texture.id] = result;
}

} // namespace soffit::render
