#include "render/particle_layer.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTexture.h>

#include <QImage>

#include <numeric>

namespace soffit::render {
namespace {

constexpr int paletteSteps = 256;

vtkSmartPointer<vtkCellArray> inTurn(std::size_t count, int size) {
    std::vector<std::uint32_t> each(count);
    std::iota(each.begin(), each.end(), 0);
    return cellArray(each, size);
}

/// The scale runs along the lower row, and the upper one is blank.
vtkSmartPointer<vtkTexture> paletteOf(const ColourScale& scale) {
    QImage picture(paletteSteps, 2, QImage::Format_RGB32);
    for (int i = 0; i < paletteSteps; ++i) {
        const Rgba colour = toRgba(scale.colourOf(std::lerp(scale.low, scale.high, (i + 0.5) / paletteSteps)));
        const Rgba blank = toRgba(ParticleLayer::blank);
        picture.setPixel(i, 1, qRgb(colour[0], colour[1], colour[2]));
        picture.setPixel(i, 0, qRgb(blank[0], blank[1], blank[2]));
    }
    auto texture = vtkSmartPointer<vtkTexture>::New();
    setPicture(*texture, picture);
    texture->RepeatOff();
    texture->EdgeClampOn();
    return texture;
}

} // namespace

vtkSmartPointer<vtkPolyData> ParticleLayer::replace(Slot slot, std::span<const Vector3> positions) {
    Entry& entry = m_entries[slot];
    if (entry.actor) m_renderer.RemoveActor(entry.actor);
    entry = {};
    if (positions.empty()) return nullptr;
    std::vector<Eigen::Vector3f> points;
    points.reserve(positions.size());
    for (const Vector3& position : positions) {
        entry.bounds.extend(position);
        points.emplace_back((position - positions.front()).cast<float>());
    }
    vtkSmartPointer<vtkPolyData> data = polyData(points);
    entry.actor = actorOf(data, positions.front());
    m_renderer.AddActor(entry.actor);
    return data;
}

vtkSmartPointer<vtkPolyData> ParticleLayer::replace(Slot slot, const Contour& contour, float opacity) {
    std::vector<Vector3> positions;
    if (!contour.triangles().empty())
        std::ranges::transform(contour.vertices(), std::back_inserter(positions), &Contour::Vertex::position);
    vtkSmartPointer<vtkPolyData> data = replace(slot, positions);
    if (!data) return data;
    data->SetPolys(cellArray(contour.triangles(), 3));
    vtkActor& actor = *m_entries[slot].actor;
    // Lit just enough to tell its faces apart. Seen square on, it has the legend's colours.
    actor.GetProperty()->SetAmbient(0.72);
    actor.GetProperty()->SetDiffuse(0.35);
    actor.GetProperty()->SetOpacity(opacity);
    pushBack(actor, slot == Body ? 6 : 3);
    return data;
}

void ParticleLayer::showDots(std::span<const Vector3> positions, std::span<const Rgba> colours, double diameter) {
    m_diameter = diameter;
    const vtkSmartPointer<vtkPolyData> data = replace(Dots, positions);
    if (!data) return;
    data->SetVerts(inTurn(positions.size(), 1));
    setColours(*data, colours);
    // Almost unlit, so that a particle has the legend's colour.
    vtkProperty& look = *m_entries[Dots].actor->GetProperty();
    look.RenderPointsAsSpheresOn();
    look.SetAmbient(0.88);
    look.SetDiffuse(0.14);
}

void ParticleLayer::showContour(const Contour& contour, const ColourScale& scale, float opacity) {
    const vtkSmartPointer<vtkPolyData> data = replace(Colours, contour, opacity);
    if (!data) return;
    // Values are interpolated and then coloured, since a blend of colours would leave the scale.
    std::vector<Eigen::Vector2f> places;
    for (const Contour::Vertex& vertex : contour.vertices()) {
        const double share = scale.high > scale.low ? (vertex.value - scale.low) / (scale.high - scale.low) : 0.5;
        // So far up that all of a triangle is blank if one corner is.
        constexpr float farUp = 100;
        places.push_back(std::isnan(vertex.value) ? Eigen::Vector2f(0, farUp)
                                                  : Eigen::Vector2f(std::clamp(share, -1e3, 1e3), 0.25F));
    }
    data->GetPointData()->SetTCoords(floatArray(places));
    m_entries[Colours].actor->SetTexture(paletteOf(scale));
}

void ParticleLayer::showBody(const Contour& body, const ifc::Colour& colour, float opacity) {
    if (replace(Body, body, opacity))
        m_entries[Body].actor->GetProperty()->SetColor(colour.red, colour.green, colour.blue);
}

void ParticleLayer::showLines(std::span<const Vector3> ends, const ifc::Colour& colour) {
    const vtkSmartPointer<vtkPolyData> data = replace(Lines, ends);
    if (!data) return;
    data->SetLines(inTurn(ends.size(), 2));
    m_entries[Lines].actor->GetProperty()->SetColor(colour.red, colour.green, colour.blue);
    m_entries[Lines].actor->GetProperty()->LightingOff();
}

void ParticleLayer::clear() {
    for (const Slot slot : {Dots, Colours, Body, Lines})
        replace(slot, {});
}

void ParticleLayer::adaptTo(double metresPerPixel, double devicePixelRatio) {
    if (!m_entries[Dots].actor || !(metresPerPixel > 0)) return;
    m_entries[Dots].actor->GetProperty()->SetPointSize(
        static_cast<float>(devicePixelRatio * std::clamp(m_diameter / metresPerPixel, 2.0, 12.0)));
}

Box3 ParticleLayer::bounds() const {
    Box3 all;
    for (const Entry& entry : m_entries)
        all.extend(entry.bounds);
    return all;
}

double usualSpacingOf(std::span<const Vector3> positions) {
    constexpr std::size_t samples = 60;
    std::vector<double> gaps;
    for (std::size_t i = 0; i < positions.size(); i += positions.size() / samples + 1) {
        double nearest = std::numeric_limits<double>::infinity();
        for (const Vector3& other : positions)
            if (const double gap = (other - positions[i]).squaredNorm(); gap > 0) nearest = std::min(nearest, gap);
        gaps.push_back(std::sqrt(nearest));
    }
    std::ranges::sort(gaps);
    return gaps.empty() ? 0 : gaps[gaps.size() * 85 / 100];
}

} // namespace soffit::render
