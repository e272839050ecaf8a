#include "render/cap_layer.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkMapper.h>
#include <vtkPlane.h>
#include <vtkPlaneCollection.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

#include <numeric>

namespace soffit::render {
namespace {

Rgba capColour(const Look& look, const geometry::Piece& piece) {
    const Colour colour = look.selected ? selectionColour : look.over(piece.appearance.colour);
    constexpr float shade = 0.7F;
    return toRgba({shade * colour.red, shade * colour.green, shade * colour.blue});
}

struct CutPiece {
    const Part* part;
    std::size_t index;
};

/// The largest first: of two caps in one place, the later is seen, and rebar must show in its concrete.
std::vector<CutPiece> piecesCutBy(const Section& section, std::span<const Part> parts) {
    std::vector<CutPiece> pieces;
    for (const Part& part : parts) {
        for (std::size_t i = 0; part.look.mode == Look::Mode::Solid && i < part.boxes.size(); ++i)
            if (const auto [low, high] = section.rangeOf(part.boxes[i]); low < 0 && high > 0)
                pieces.push_back({&part, i});
    }
    std::ranges::stable_sort(pieces, std::greater(),
                             [](const CutPiece& piece) { return piece.part->boxes[piece.index].volume(); });
    return pieces;
}

} // namespace

void setPlanes(vtkPlaneCollection& planes, std::span<const Section> sections) {
    planes.RemoveAllItems();
    for (const Section& section : sections) {
        vtkNew<vtkPlane> plane;
        plane->SetOrigin(section.origin.data());
        plane->SetNormal(-section.normal.x(), -section.normal.y(), -section.normal.z());
        planes.AddItem(plane);
    }
}

void CapLayer::update(std::span<const Part> parts, std::span<const Section> sections) {
    for (const auto& actor : m_actors)
        m_renderer.RemoveActor(actor);
    m_actors.clear();
    for (std::size_t i = 0; i < sections.size(); ++i) {
        std::vector<Section> others(sections.begin(), sections.end());
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
        addCaps(parts, sections[i], others);
    }
}

void CapLayer::addCaps(std::span<const Part> parts, const Section& section, std::span<const Section> others) {
    std::vector<Eigen::Vector3f> points;
    std::vector<Rgba> colours;
    std::vector<std::uint32_t> triangles;
    std::vector<Eigen::Vector3f> outlinePoints;
    const std::vector<CutPiece> pieces = piecesCutBy(section, parts);
    for (const CutPiece& source : pieces) {
        const geometry::Piece& piece = source.part->shape.pieces[source.index];
        const geometry::Mesh cut = cutThrough(piece, section);
        // Each cap stands a little proud of the larger ones, by a millimetre in all.
        const Vector3 lift =
            section.normal * (1e-3 * static_cast<double>(&source - pieces.data()) / static_cast<double>(pieces.size()));
        for (const geometry::Triangle& triangle : cut.triangles)
            for (const std::uint32_t corner : triangle)
                triangles.push_back(static_cast<std::uint32_t>(points.size()) + corner);
        for (const Vector3& vertex : cut.vertices)
            points.emplace_back((vertex + lift).cast<float>());
        colours.resize(points.size(), capColour(source.part->look, piece));
        for (const std::vector<Vector3>& line : cut.lines)
            for (const Vector3& point : line)
                outlinePoints.emplace_back((point + lift).cast<float>());
    }
    const auto caps = polyData(points);
    caps->SetPolys(cellArray(triangles, 3));
    setColours(*caps, colours);
    std::vector<std::uint32_t> segments(outlinePoints.size());
    std::iota(segments.begin(), segments.end(), 0);
    const auto outlines = polyData(outlinePoints);
    outlines->SetLines(cellArray(segments, 2));

    vtkNew<vtkPlaneCollection> planes;
    setPlanes(*planes, others);
    for (vtkPolyData* data : {caps.Get(), outlines.Get()}) {
        vtkActor* const actor = m_actors.emplace_back(actorOf(data, section.origin));
        actor->GetMapper()->SetClippingPlanes(planes);
        actor->GetProperty()->LightingOff();
        actor->GetProperty()->SetColor(0.05, 0.05, 0.07);
        pushBack(*actor, 1);
        m_renderer.AddActor(actor);
    }
}

} // namespace soffit::render
