#include "render/chunk.h"
#include <QGuiApplication>

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkMapper.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTexture.h>

namespace soffit::render {
namespace {

constexpr std::uint32_t paletteWidth = 256;
constexpr Rgba invisible{0, 0, 0, 0};
constexpr Colour ghostColour{0.62F, 0.66F, 0.72F, 0.09F};
constexpr Colour ghostEdgeColour{0.76F, 0.79F, 0.83F};

Colour mixed(const Colour& from, const Colour& to, float share) {
    return {std::lerp(from.red, to.red, share), std::lerp(from.green, to.green, share),
            std::lerp(from.blue, to.blue, share), from.opacity};
}

std::uint32_t paletteHeight(std::size_t slotCount) {
    return static_cast<std::uint32_t>(slotCount / paletteWidth + 2);
}

vtkSmartPointer<vtkFloatArray> paletteCoordinates(std::span<const std::uint32_t> slotOfPoint, std::size_t slotCount) {
    const Eigen::Array2f size(paletteWidth, paletteHeight(slotCount));
    std::vector<Eigen::Vector2f> coordinates;
    coordinates.reserve(slotOfPoint.size());
    for (const std::uint32_t slot : slotOfPoint) {
        const Eigen::Array2i texel(slot % paletteWidth, slot / paletteWidth);
        coordinates.emplace_back((texel.cast<float>() + 0.5F) / size);
    }
    return floatArray(coordinates);
}

} // namespace

struct Chunk::Arrays {
    std::vector<Eigen::Vector3f> points;
    std::vector<Eigen::Vector3f> normals;
    std::vector<std::uint32_t> slotOfPoint;
    std::vector<Eigen::Vector2f> pictureCoordinates;
    std::vector<std::uint32_t> triangles;
    std::vector<std::uint32_t> edges;
    std::vector<Eigen::Vector3f> curvePoints;
    std::vector<std::uint32_t> slotOfCurvePoint;
    std::vector<std::uint32_t> segments;
    std::vector<std::uint32_t> markers;
};

Chunk::Chunk(std::span<const Source> sources, vtkRenderer& scene, vtkRenderer& foreground, vtkPlaneCollection& sections)
    : m_origin(sources.front().prepared->part.boxes[sources.front().piece].center()),
      m_hasPicture(!sources.front().prepared->pictures[sources.front().piece].isNull()) {
    Arrays arrays;
    for (const Source& source : sources) {
        addSurface(source, arrays);
        addCurves(source, arrays);
    }
    m_triangles = arrays.triangles.size() / 3;
    createActors(arrays, sources.front());
    for (Pass& pass : m_passes) {
        if (!pass.actor) continue;
        pass.renderer = &pass == &m_passes[SelectedEdges] ? &foreground : &scene;
        pass.actor->GetMapper()->SetClippingPlanes(&sections);
        pass.actor->VisibilityOff();
        pass.renderer->AddActor(pass.actor);
    }
}

Chunk::~Chunk() {
    for (const Pass& pass : m_passes)
        if (pass.actor) pass.renderer->RemoveActor(pass.actor);
}

std::uint32_t Chunk::slotFor(PartId part, const std::optional<Colour>& colour) {
    // Looking a little way back is enough for the few colours that a part has.
    constexpr std::size_t lookBack = 16;
    for (std::size_t i = m_slots.size(); i > 0 && i + lookBack > m_slots.size() && m_slots[i - 1].part == part; --i)
        if (m_slots[i - 1].colour == colour) return static_cast<std::uint32_t>(i - 1);
    m_slots.push_back({part, colour});
    return static_cast<std::uint32_t>(m_slots.size() - 1);
}

void Chunk::addSurface(const Source& source, Arrays& arrays) {
    const geometry::Piece& piece = source.prepared->part.shape.pieces[source.piece];
    const geometry::Mesh& mesh = *piece.mesh;
    const DrawnMesh& drawn = *source.prepared->meshes[source.piece];
    const Transform toChunk = Eigen::Translation3d(-m_origin) * piece.toWorld;
    const Eigen::Matrix3f turnNormal = piece.toWorld.linear().inverse().transpose().cast<float>();
    const auto first = static_cast<std::uint32_t>(arrays.points.size());

    const std::uint32_t pieceSlot = slotFor(source.prepared->id, piece.appearance.colour);
    std::vector<std::uint32_t> triangleSlots;
    triangleSlots.reserve(mesh.triangleColours.size());
    for (const Colour& colour : mesh.triangleColours)
        triangleSlots.push_back(slotFor(source.prepared->id, colour));
    for (std::size_t i = 0; i < drawn.corners.size(); ++i) {
        const std::uint32_t corner = drawn.corners[i];
        arrays.points.emplace_back((toChunk * positionOf(mesh, corner)).cast<float>());
        arrays.normals.emplace_back((turnNormal * drawn.normals[i]).normalized());
        arrays.slotOfPoint.push_back(triangleSlots.empty() ? pieceSlot : triangleSlots[corner / 3]);
        if (m_hasPicture) arrays.pictureCoordinates.emplace_back(mesh.textureCoordinates[corner].cast<float>());
    }
    const bool mirrored = piece.toWorld.linear().determinant() < 0;
    for (const auto& [a, b, c] : drawn.triangles)
        arrays.triangles.insert(arrays.triangles.end(),
                                {first + a, first + (mirrored ? c : b), first + (mirrored ? b : c)});
    for (const auto& [a, b] : drawn.edges)
        arrays.edges.insert(arrays.edges.end(), {first + a, first + b});
    m_area += drawn.area;
}

void Chunk::addCurves(const Source& source, Arrays& arrays) {
    const geometry::Piece& piece = source.prepared->part.shape.pieces[source.piece];
    for (const std::vector<Vector3>& line : piece.mesh->lines) {
        const std::uint32_t slot = slotFor(source.prepared->id, piece.appearance.colour);
        for (std::size_t i = 0; i < line.size(); ++i) {
            const auto index = static_cast<std::uint32_t>(arrays.curvePoints.size());
            arrays.curvePoints.emplace_back((piece.toWorld * line[i] - m_origin).cast<float>());
            arrays.slotOfCurvePoint.push_back(slot);
            if (i > 0) arrays.segments.insert(arrays.segments.end(), {index - 1, index});
            if (line.size() == 1) arrays.markers.push_back(index);
        }
    }
}

void Chunk::createActors(const Arrays& arrays, const Source& first) {
    const auto create = [&](PassKind kind, vtkPolyData* data) {
        vtkActor* const actor = m_passes[kind].actor = actorOf(data, m_origin);
        actor->SetTexture(vtkNew<vtkTexture>());
        actor->GetTexture()->SetColorModeToDirectScalars();
        actor->SetForceOpaque(kind != Translucent);
        actor->SetForceTranslucent(kind == Translucent);
        actor->GetProperty()->SetLighting(kind <= Translucent);
        return actor;
    };
    if (!arrays.curvePoints.empty()) {
        const auto curves = polyData(arrays.curvePoints);
        curves->GetPointData()->SetTCoords(paletteCoordinates(arrays.slotOfCurvePoint, m_slots.size()));
        curves->SetLines(cellArray(arrays.segments, 2));
        curves->SetVerts(cellArray(arrays.markers, 1));
        vtkProperty* const property = create(Curves, curves)->GetProperty();
        const auto ratio = static_cast<float>(qGuiApp != nullptr ? qGuiApp->devicePixelRatio() : 1);
        property->SetLineWidth(ratio * (first.prepared->part.isDecal ? 3.0F : 1.5F));
        property->SetPointSize(ratio * 7);
    }
    if (arrays.triangles.empty()) return;

    const auto surface = polyData(arrays.points);
    vtkNew<vtkPolyData> edges;
    edges->SetPoints(surface->GetPoints());
    edges->GetPointData()->SetTCoords(paletteCoordinates(arrays.slotOfPoint, m_slots.size()));
    edges->SetLines(cellArray(arrays.edges, 2));
    create(Edges, edges);
    create(SelectedEdges, edges);

    surface->SetPolys(cellArray(arrays.triangles, 3));
    surface->GetPointData()->SetNormals(floatArray(arrays.normals));
    surface->GetPointData()->SetTCoords(edges->GetPointData()->GetTCoords());
    if (m_hasPicture) surface->GetPointData()->SetTCoords(floatArray(arrays.pictureCoordinates));
    for (const PassKind kind : {Opaque, Translucent}) {
        vtkActor* const actor = create(kind, surface);
        // A photo brings its own light.
        actor->GetProperty()->SetAmbient(m_hasPicture ? 0.8 : 0.5);
        actor->GetProperty()->SetDiffuse(m_hasPicture ? 0.22 : 0.66);
        pushBack(*actor, !first.prepared->part.isDecal ? 1.0 : m_hasPicture ? 0.3 : 0.6);
        if (!m_hasPicture) continue;
        const ifc::Texture& texture = *first.prepared->part.shape.pieces[first.piece].appearance.texture;
        const QImage& picture = first.prepared->pictures[first.piece];
        constexpr int fewestPixelsToSmooth = 64;
        setPicture(*actor->GetTexture(), picture);
        actor->GetTexture()->SetInterpolate(picture.width() >= fewestPixelsToSmooth);
        actor->GetTexture()->SetMipmap(picture.width() >= fewestPixelsToSmooth);
        actor->GetTexture()->SetRepeat(texture.repeatsAcross || texture.repeatsUp);
        if (!texture.repeatsAcross && !texture.repeatsUp) actor->GetTexture()->EdgeClampOn();
    }
}

void Chunk::applyLooks(std::span<const Part> parts) {
    std::array<std::vector<Rgba>, PassCount> palettes;
    palettes.fill(std::vector(std::size_t{paletteWidth} * paletteHeight(m_slots.size()), invisible));
    for (std::size_t i = 0; i < m_slots.size(); ++i) {
        const Look& look = parts[m_slots[i].part].look;
        if (look.mode == Look::Mode::Hidden) continue;
        const bool ghost = look.mode == Look::Mode::Ghost;
        const Colour own = look.over(m_slots[i].colour);
        const float tint = parts[m_slots[i].part].isDecal ? 0.25F : 1;
        Colour face = ghost          ? ghostColour
                      : m_hasPicture ? mixed({1, 1, 1}, look.colour.value_or(Colour{1, 1, 1}), tint)
                                     : own;
        if (look.selected && !m_hasPicture) face = mixed(face, selectionColour, 0.7F);
        // What a file makes wholly transparent could not be found at all.
        constexpr float leastOpacity = 0.08F;
        palettes[face.opacity < 1 ? Translucent : Opaque][i] = toRgba(face, std::max(face.opacity, leastOpacity));
        palettes[Edges][i] = toRgba(ghost ? ghostEdgeColour : mixed(own, {0.08F, 0.09F, 0.11F}, 0.62F));
        const Colour line = look.colour.value_or(m_slots[i].colour.value_or(look.lineFallback));
        palettes[Curves][i] = toRgba(look.selected ? selectionColour : ghost ? ghostEdgeColour : line);
        if (look.selected) palettes[SelectedEdges][i] = toRgba(mixed(selectionColour, {}, 0.2F));
    }
    for (int kind = 0; kind < PassCount; ++kind)
        if (m_passes[kind].actor)
            setPalette(m_passes[kind], std::move(palettes[kind]), m_hasPicture && kind <= Translucent);
}

void Chunk::setPalette(Pass& pass, std::vector<Rgba> palette, bool isPicture) const {
    if (palette == pass.palette) return;
    pass.palette = std::move(palette);
    pass.used = std::ranges::any_of(pass.palette, [](const Rgba& texel) { return texel[3] != 0; });
    pass.actor->SetVisibility(pass.used && !m_skipped);
    if (isPicture) {
        const Rgba& tint = pass.palette.front();
        pass.actor->GetProperty()->SetColor(tint[0] / 255.0, tint[1] / 255.0, tint[2] / 255.0);
        pass.actor->GetProperty()->SetOpacity(tint[3] / 255.0);
    } else if (pass.used) {
        const auto height = static_cast<int>(pass.palette.size() / paletteWidth);
        setPicture(*pass.actor->GetTexture(),
                   QImage(pass.palette.front().data(), paletteWidth, height, QImage::Format_RGBA8888).mirrored());
    }
}

void Chunk::setSkipped(bool skipped) {
    m_skipped = skipped;
    for (const Pass& pass : m_passes)
        if (pass.actor) pass.actor->SetVisibility(pass.used && !skipped);
}

bool Chunk::holdsAny(const std::function<bool(PartId)>& test) const {
    return std::ranges::any_of(m_slots, [&](const Slot& slot) { return test(slot.part); });
}

} // namespace soffit::render
