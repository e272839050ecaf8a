// A cloud of coloured particles, drawn in front of the model.
#pragma once

#include "render/colour_scale.h"
#include "render/vtk_data.h"

class vtkRenderer;

namespace soffit::render {

class ParticleLayer {
public:
    explicit ParticleLayer(vtkRenderer& renderer) : m_renderer(renderer) {}

    /// `spacing` is the usual distance between neighbours. `surface` has three particles for each triangle of a
    /// solid's outside, which is filled in so that the inner particles do not show through.
    void show(std::span<const Vector3> positions, std::span<const double> values, const ColourScale& scale,
              double spacing, std::span<const std::uint32_t> surface);
    void clear();
    /// Sizes the dots so that they nearly touch, or on a surface so that they only mark it.
    void adaptTo(double metresPerPixel);

    [[nodiscard]] const Box3& bounds() const { return m_bounds; }

private:
    vtkRenderer& m_renderer;
    vtkSmartPointer<vtkActor> m_actor;
    vtkSmartPointer<vtkActor> m_surface;
    Box3 m_bounds;
    double m_spacing = 0;
};

} // namespace soffit::render
