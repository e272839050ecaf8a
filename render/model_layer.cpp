#include "render/model_layer.h"

#include <vtkPlaneCollection.h>

namespace soffit::render {
namespace {

constexpr std::size_t trianglesPerChunk = 250'000;
/// Within a cell this wide, a float resolves 0.06 mm.
constexpr double cellWidth = 512;
/// Below this mean area of a triangle, in m², a piece is detail such as rebar or a bolt.
constexpr double fineTriangleArea = 0.02;

/// Pieces may share a chunk if these are equal.
struct ChunkKey {
    std::array<double, 3> cell;
    bool isDecal;
    bool isFine;

    auto operator<=>(const ChunkKey&) const = default;
};

ChunkKey keyOf(const Chunk::Source& source) {
    const Vector3 cell = (source.prepared->part.boxes[source.piece].center() / cellWidth).array().round();
    const DrawnMesh& mesh = *source.prepared->meshes[source.piece];
    return {{cell.x(), cell.y(), cell.z()},
            source.prepared->part.isDecal,
            mesh.area < fineTriangleArea * static_cast<double>(mesh.triangles.size())};
}

std::vector<std::vector<Chunk::Source>> groupIntoChunks(const std::vector<PreparedPart>& parts) {
    std::vector<std::vector<Chunk::Source>> groups;
    struct OpenGroup {
        std::vector<Chunk::Source> sources;
        std::size_t triangles = 0;
    };
    std::map<ChunkKey, OpenGroup> open;
    for (const PreparedPart& prepared : parts) {
        for (std::size_t piece = 0; piece < prepared.meshes.size(); ++piece) {
            const Chunk::Source source{&prepared, piece};
            if (!prepared.pictures[piece].isNull()) {
                groups.push_back({source});
                continue;
            }
            OpenGroup& group = open[keyOf(source)];
            group.sources.push_back(source);
            group.triangles += prepared.meshes[piece]->triangles.size();
            if (group.triangles > trianglesPerChunk) groups.push_back(std::exchange(group, {}).sources);
        }
    }
    for (auto& [key, group] : open)
        if (!group.sources.empty()) groups.push_back(std::move(group.sources));
    return groups;
}

} // namespace

ModelLayer::ModelLayer(vtkRenderer& scene, vtkRenderer& foreground)
    : m_scene(scene), m_foreground(foreground), m_planes(vtkSmartPointer<vtkPlaneCollection>::New()), m_caps(scene) {
    setSections({});
}

ModelLayer::~ModelLayer() = default;

void ModelLayer::add(std::vector<PreparedPart> prepared) {
    for (const std::vector<Chunk::Source>& sources : groupIntoChunks(prepared)) {
        m_chunks.push_back(std::make_unique<Chunk>(sources, m_scene, m_foreground, *m_planes));
        ++m_chunksBuilt;
    }
    std::ranges::stable_sort(m_chunks, std::greater(), [](const auto& chunk) { return chunk->coarseness(); });
    for (PreparedPart& added : prepared) {
        if (added.id >= m_parts.size()) m_parts.resize(added.id + 1);
        m_parts[added.id] = std::move(added.part);
    }
}

void ModelLayer::remove(const std::function<bool(PartId)>& isRemoved) {
    for (PartId id = 0; id < m_parts.size(); ++id)
        if (isRemoved(id)) m_parts[id] = {};
    std::erase_if(m_chunks, [&](const auto& chunk) {
        return !chunk->holdsAny([&](PartId id) { return !m_parts[id].boxes.empty(); });
    });
}

void ModelLayer::clear() {
    m_chunks.clear();
    m_parts.clear();
    m_bounds.setEmpty();
    setSections({});
}

void ModelLayer::setLooks(const std::function<Look(PartId)>& lookOf) {
    m_bounds.setEmpty();
    for (PartId id = 0; id < m_parts.size(); ++id) {
        Part& part = m_parts[id];
        part.look = part.boxes.empty() ? Look() : lookOf(id);
        if (part.look.mode == Look::Mode::Hidden) continue;
        for (const Box3& box : part.boxes)
            m_bounds.extend(box);
    }
    for (const auto& chunk : m_chunks)
        chunk->applyLooks(m_parts);
    m_caps.update(m_parts, m_sections);
}

void ModelLayer::setSections(std::vector<Section> sections) {
    m_sections = std::move(sections);
    setPlanes(*m_planes, m_sections);
    // VTK writes clipping into a shader only if there is a plane at that time, so one always stands out of reach.
    if (m_sections.empty()) setPlanes(*m_planes, std::array{Section{{0, 0, 1e9}}});
    m_caps.update(m_parts, m_sections);
}

void ModelLayer::setTriangleBudget(std::size_t triangles) {
    std::size_t drawn = 0;
    for (const auto& chunk : m_chunks) {
        chunk->setSkipped(drawn >= triangles && chunk->shownTriangles() > 0);
        drawn += chunk->shownTriangles();
    }
}

std::vector<Box3> ModelLayer::boxesWorthFitting() const {
    std::map<std::pair<Look::Mode, bool>, std::vector<Box3>> byWorth;
    for (const Part& part : m_parts)
        for (std::size_t i = 0; part.look.mode != Look::Mode::Hidden && i < part.boxes.size(); ++i)
            byWorth[{part.look.mode, !part.shape.pieces[i].mesh->triangles.empty()}].push_back(part.boxes[i]);
    return byWorth.empty() ? std::vector<Box3>() : std::move(byWorth.rbegin()->second);
}

std::size_t ModelLayer::shownTriangles() const {
    std::size_t triangles = 0;
    for (const auto& chunk : m_chunks)
        triangles += chunk->shownTriangles();
    return triangles;
}

} // namespace soffit::render
