// Draws the cut faces where section planes pass through solids.
#pragma once

#include "render/part.h"
#include "render/section.h"
#include "render/vtk_data.h"

class vtkPlaneCollection;
class vtkRenderer;

namespace soffit::render {

/// Sets VTK's clipping planes to the sections.
void setPlanes(vtkPlaneCollection& planes, std::span<const Section> sections);

class CapLayer {
public:
    explicit CapLayer(vtkRenderer& renderer) : m_renderer(renderer) {}

    void update(std::span<const Part> parts, std::span<const Section> sections);

private:
    void addCaps(std::span<const Part> parts, const Section& section, std::span<const Section> others);

    vtkRenderer& m_renderer;
    std::vector<vtkSmartPointer<vtkActor>> m_actors;
};

} // namespace soffit::render
