#include "render/particle_layer.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

#include <numeric>

namespace soffit::render {

void ParticleLayer::show(std::span<const Vector3> positions, std::span<const double> values, const ColourScale& scale,
                         double spacing) {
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
}

void ParticleLayer::clear() {
    if (m_actor) m_renderer.RemoveActor(m_actor);
    m_actor = nullptr;
    m_bounds.setEmpty();
}

void ParticleLayer::adaptTo(double metresPerPixel) {
    if (m_actor && metresPerPixel > 0)
        m_actor->GetProperty()->SetPointSize(
            static_cast<float>(std::clamp(1.9 * m_spacing / metresPerPixel, 4.0, 24.0)));
}

} // namespace soffit::render
