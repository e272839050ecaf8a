// A cloud of coloured particles, drawn in front of the model.
#pragma once

#include "render/colour_scale.h"
#include "render/vtk_data.h"

class vtkRenderer;

namespace soffit::render {

class ParticleLayer {
public:
    explicit ParticleLayer(vtkRenderer& renderer) : m_renderer(renderer) {}

    /// `spacing` is the usual distance between neighbours.
    void show(std::span<const Vector3> positions, std::span<const double> values, const ColourScale& scale,
              double spacing);
    void clear();
    /// Sizes the dots so that they nearly touch.
    void adaptTo(double metresPerPixel);

    [[nodiscard]] const Box3& bounds() const { return m_bounds; }

private:
    vtkRenderer& m_renderer;
    vtkSmartPointer<vtkActor> m_actor;
    Box3 m_bounds;
    double m_spacing = 0;
};

} // namespace soffit::render
