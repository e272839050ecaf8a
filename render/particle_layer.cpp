#include "render/particle_layer.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

#include <numeric>

namespace soffit::render {

void ParticleLayer::show(std::span<const Vector3> positions, std::span<const double> values, const ColourScale& scale,
                         double spacing, std::span<const std::uint32_t> surface) {
    clear();
    if (positions.empty()) return;
    m_spacing = spacing;
    std::vector<Eigen::Vector3f> points;
    std::vector<Rgba> colours;
    for (std::size_t i = 0; i < positions.size(); ++i) {
        m_bounds.extend(positions[i]);
        points.emplace_back((positions[i] - positions.front()).cast<float>());
        colours.push_back(toRgba(scale.colourOf(values[i])));
    }
    std::vector<std::uint32_t> each(points.size());
    std::iota(each.begin(), each.end(), 0);
    const auto cloud = polyData(points);
    cloud->SetVerts(cellArray(each, 1));
    setColours(*cloud, colours);
    m_actor = actorOf(cloud, positions.front());
    // Almost unlit, so that a particle has the legend's colour.
    m_actor->GetProperty()->RenderPointsAsSpheresOn();
    m_actor->GetProperty()->SetAmbient(0.88);
    m_actor->GetProperty()->SetDiffuse(0.14);
    m_renderer.AddActor(m_actor);
    if (surface.empty()) return;

    const auto skin = polyData(points);
    skin->SetPolys(cellArray(surface, 3));
    setColours(*skin, colours);
    m_surface = actorOf(skin, positions.front());
    // Lit just enough to tell its faces apart.
    m_surface->GetProperty()->SetAmbient(0.66);
    m_surface->GetProperty()->SetDiffuse(0.36);
    m_renderer.AddActor(m_surface);
}

void ParticleLayer::clear() {
    if (m_actor) m_renderer.RemoveActor(m_actor);
    if (m_surface) m_renderer.RemoveActor(m_surface);
    m_actor = m_surface = nullptr;
    m_bounds.setEmpty();
}

void ParticleLayer::adaptTo(double metresPerPixel) {
    if (!m_actor || !(metresPerPixel > 0)) return;
    const double pixels = m_spacing / metresPerPixel;
    m_actor->GetProperty()->SetPointSize(
        static_cast<float>(m_surface ? std::clamp(0.3 * pixels, 1.0, 5.0) : std::clamp(1.55 * pixels, 4.0, 14.0)));
}

} // namespace soffit::render
